use swc_core::common::{Span, errors::HANDLER};

include!(concat!(env!("OUT_DIR"), "/messages.rs"));

/// A mistake in the user's source or options. The host adds the code frame.
pub struct BuildError {
    span: Span,
    text: String,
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

    pub fn report(&self) {
        // The host draws a span of several lines without a column.
        HANDLER.with(|handler| handler.struct_span_err(self.span.shrink_to_lo(), &self.text).emit());
    }
}

pub fn fail<T>(span: Span, message: Message, details: &[&str]) -> Result<T> {
    Err(BuildError::new(span, message, details))
}
