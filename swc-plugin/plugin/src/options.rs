use partial_call_engine::{Message, Output, Result, fail};
use serde_json::Value;
use swc_core::common::DUMMY_SP;

/// Checks what a user passed as options, and fills in the defaults.
pub fn read_options(json: Option<String>) -> Result<Output> {
    let options = match json.as_deref().map(serde_json::from_str) {
        None | Some(Ok(Value::Null)) => return Ok(Output::Spread),
        Some(Ok(Value::Object(options))) => options,
        Some(_) => return fail(DUMMY_SP, Message::OptionsNotObject, &[]),
    };
    if let Some(unknown) = options.keys().find(|key| *key != "output") {
        return fail(DUMMY_SP, Message::UnknownOption, &[unknown]);
    }
    match options.get("output") {
        None => Ok(Output::Spread),
        Some(value) if value == "spread" => Ok(Output::Spread),
        Some(value) if value == "assign" => Ok(Output::Assign),
        Some(value) => fail(DUMMY_SP, Message::UnknownOutput, &[&value.to_string()]),
    }
}
