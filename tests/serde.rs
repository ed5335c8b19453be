//! Generated types have the format of serde's own derives, which twins of them stand for here.

use serde::{Deserialize, Serialize};
use serde_test::{Token, assert_de_tokens, assert_tokens};
use truth_decoder::{TriState, decoder};

/// | EN | D | Q         | Mode |
/// |----|---|-----------|------|
/// | H  | L | L         | Load |
/// | H  | H | Z         | Rest |
/// | L  | X | no change |      |
#[decoder(inputs = [EN, D], outputs = [Q])]
struct Latch;

/// | A | Y |
/// |---|---|
/// | 0 | 1 |
/// | 1 | 0 |
#[decoder]
struct Gate;

mod derived {
    use super::*;

    #[derive(Debug, Serialize, Deserialize)]
    pub struct LatchOutputs {
        q: TriState,
        mode: Option<LatchMode>,
    }

    #[derive(Debug, Serialize, Deserialize)]
    pub enum LatchMode {
        Load,
        Rest,
    }
}

/// `json` read and written again, or the error without its position.
fn again<T: Serialize + for<'de> Deserialize<'de>>(json: &str) -> String {
    match serde_json::from_str::<T>(json) {
        Ok(value) => serde_json::to_string(&value).unwrap(),
        Err(error) => error
            .to_string()
            .split(" at line")
            .next()
            .unwrap()
            .to_owned(),
    }
}

#[test]
fn json_is_read_and_refused_as_the_derive_would() {
    for json in [
        r#"{"q":"High","mode":"Rest"}"#,
        r#"{"mode":null,"extra":[1,{}],"q":"Low"}"#,
        r#"{"q":"Floating"}"#,
        r#"["Low",{"Load":null}]"#,
        r#"{"mode":"Load"}"#,
        r#"{"q":"Low","q":"Low"}"#,
        r#"{"q":"Low","mode":"Other"}"#,
        "7",
    ] {
        assert_eq!(
            again::<LatchOutputs>(json),
            again::<derived::LatchOutputs>(json),
            "{json}"
        );
    }
    assert!(serde_json::from_str::<LatchOutputs>(r#"["Low"]"#).is_err());
}

#[test]
fn other_formats_get_the_names_and_may_give_numbers() {
    let fields = [
        Token::Str("en"),
        Token::Bool(true),
        Token::Str("d"),
        Token::Bool(false),
    ];
    let start = Token::Struct {
        name: "LatchInputs",
        len: 2,
    };
    let inputs = LatchInputs { en: true, d: false };
    assert_tokens(
        &inputs,
        &[&[start], &fields[..], &[Token::StructEnd]].concat(),
    );
    let numbered = [
        Token::U64(1),
        Token::Bool(false),
        Token::Bytes(b"en"),
        Token::Bool(true),
    ];
    assert_de_tokens(
        &inputs,
        &[&[start], &numbered[..], &[Token::StructEnd]].concat(),
    );
    let name = "LatchMode";
    assert_tokens(
        &LatchMode::Rest,
        &[Token::UnitVariant {
            name,
            variant: "Rest",
        }],
    );
    assert_de_tokens(
        &LatchMode::Rest,
        &[Token::Enum { name }, Token::U32(1), Token::Unit],
    );
    assert_tokens(&Gate, &[Token::UnitStruct { name: "Gate" }]);
    assert_eq!(
        serde_json::to_string(&Latch::new()).unwrap(),
        r#"{"state":0}"#
    );
}
