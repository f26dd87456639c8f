use crate::tape::Tape;
use serde::{Deserialize, Serialize};

macro_rules! renamed {
    ($name:ident, $rule:literal) => {
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        #[serde(rename_all = $rule, rename_all_fields = $rule)]
        pub enum $name {
            HTTPError { status_code: i32 },
            Utf8Text { line2_text: String },
            UserID { id: u64 },
            NotFound,
        }

        impl $name {
            fn build(t: &mut Tape) -> Self {
                match t.choice() {
                    0 => Self::HTTPError {
                        status_code: t.int(),
                    },
                    1 => Self::Utf8Text {
                        line2_text: t.text(),
                    },
                    2 => Self::UserID { id: t.int() },
                    _ => Self::NotFound,
                }
            }
        }
    };
}

renamed!(Camel, "camelCase");
renamed!(Pascal, "PascalCase");
renamed!(Snake, "snake_case");
renamed!(Screaming, "SCREAMING_SNAKE_CASE");
renamed!(Kebab, "kebab-case");
renamed!(Lower, "lowercase");
renamed!(Upper, "UPPERCASE");

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Protocol {
    PlainText,
    TLSOnly,
}

pub type CaseRules = (
    Camel,
    Pascal,
    Snake,
    Screaming,
    Kebab,
    Lower,
    Upper,
    Protocol,
);

pub fn case_rules(t: &mut Tape) -> CaseRules {
    (
        Camel::build(t),
        Pascal::build(t),
        Snake::build(t),
        Screaming::build(t),
        Kebab::build(t),
        Lower::build(t),
        Upper::build(t),
        if t.choice() == 1 {
            Protocol::TLSOnly
        } else {
            Protocol::PlainText
        },
    )
}
