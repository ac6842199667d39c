//! The page's questions → `collate-workbench` → its answers. Both are JSON, whose shapes
//! `src/protocol.ts` has too.

mod answer;
mod files;
mod question;
mod session;

use collate_workbench::alphabet;
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use self::question::Question;
use self::session::Session;

/// Answers questions. It keeps the last valid order, but only to save compiling it again.
#[wasm_bindgen]
#[derive(Default)]
pub struct Workbench {
    session: Session,
}

#[wasm_bindgen]
impl Workbench {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// `file` is the content of the file that the question is about, if there is one. An error is
    /// meant for the user.
    pub fn ask(&mut self, question: &str, file: Vec<u8>) -> Result<String, JsError> {
        let session = &mut self.session;
        match serde_json::from_str(question)? {
            Question::Locales {} => reply(Ok(answer::locales())),
            Question::Review { order, for_icu } => reply(Ok(session.review(&order, for_icu))),
            Question::Sort { order, list } => reply(session.sort(&order, &list)),
            Question::Check { order, list } => reply(session.check(&order, &list)),
            Question::Explain { order, a, b } => reply(session.explain(&order, &a, &b)),
            Question::Export { order, list, format, language } => {
                reply(session.export(&order, &list, format, &language))
            }
            Question::Propose { list } => reply(session::propose(&list)),
            Question::ReadText { name } => reply(files::text(&name, file)),
            Question::ReadRules { name, collation } => reply(files::rules(name, file, collation)),
            Question::HoldsWords { text } => reply(Ok(alphabet::holds_words(&text).is_some())),
            Question::ReadAlphabet { name } => reply(files::alphabet(&name, file)),
        }
    }
}

fn reply(answer: Result<impl serde::Serialize, String>) -> Result<String, JsError> {
    Ok(serde_json::to_string(&answer.map_err(|message| JsError::new(&message))?)?)
}
