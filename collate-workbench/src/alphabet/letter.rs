//! One line of an alphabet.

use collate_compiler::Span;
use collate_compiler::recipe::{Chain, Operator, Relation, Reset, Target};

/// A letter in all its forms, from first to last.
#[derive(Clone)]
pub struct Letter {
    /// At least one.
    pub forms: Vec<Form>,
}

#[derive(Clone)]
pub struct Form {
    /// How it differs from the form before it, which for the first is the letter before.
    pub operator: Operator,
    /// In NFD.
    pub text: String,
    /// Where it is listed, or the form that it was derived from.
    pub span: Span,
}

impl Letter {
    /// The runs of forms that differ in no more than case: `a/A`, then `á/Á`.
    pub fn groups(&self) -> impl Iterator<Item = &[Form]> {
        self.forms.chunk_by(|_, next| next.operator > Operator::Secondary)
    }
}

impl Form {
    /// The relation that puts it after the form before.
    pub fn relation(&self) -> Relation {
        let Self { operator, text, span } = self.clone();
        Relation { operator, context: String::new(), text, extension: String::new(), span }
    }

    /// A chain that starts from it.
    pub fn chain(&self, before: Option<Operator>, relations: Vec<Relation>) -> Chain {
        let (target, span) = (Target::Text(self.text.clone()), self.span);
        Chain { reset: Reset { before, target, span, target_span: span }, relations }
    }
}
