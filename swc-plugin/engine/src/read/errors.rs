use swc_common::Span;

include!(concat!(env!("OUT_DIR"), "/messages.rs"));

/// A mistake in the user's source or options. The shell or its host adds the code frame.
pub struct BuildError {
    pub span: Span,
    pub text: String,
}

pub type Result<T> = std::result::Result<T, BuildError>;

impl BuildError {
    pub fn new(span: Span, message: Message, details: &[&str]) -> Self {
        let mut pieces = TEXTS[message as usize].split('{');
        let mut text = format!("partial-call: {}", pieces.next().unwrap_or_default());
        for piece in pieces {
            match piece.as_bytes() {
                [digit @ b'0'..=b'9', b'}', ..] => {
                    text.extend([details.get(usize::from(digit - b'0')).copied().unwrap_or_default(), &piece[2..]]);
                }
                _ => text.extend(["{", piece]),
            }
        }
        Self { span, text }
    }
}

pub fn fail<T>(span: Span, message: Message, details: &[&str]) -> Result<T> {
    Err(BuildError::new(span, message, details))
}
