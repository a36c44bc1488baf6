/// How conditional keys are written. Each shell checks the user's options.
#[derive(Clone, Copy, PartialEq)]
pub enum Output {
    Spread,
    Assign,
}
