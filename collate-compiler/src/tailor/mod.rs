//! Rules → mappings. Each rule builds on the state that those before it left.

mod apply;
pub(crate) mod base;
mod draft;
pub(crate) mod family;
mod gaps;
pub(crate) mod mappings;
mod positions;
pub(crate) mod reorder;
mod tree;
mod weights;

use collate_core::Element;

use self::apply::Tailor;
use self::base::Base;
use self::mappings::Mappings;
use crate::doubt::Doubt;
use crate::recipe::Step;
use crate::report::Diagnostic;

/// What the rules come to.
pub struct Tailored {
    pub mappings: Mappings<Element>,
    /// The combining classes of the marks that continue contractions, the root's included.
    pub tail_classes: Vec<u8>,
}

/// Applies `steps` to the root. After an error, the chains that do not build on it go on.
pub fn tailor(base: &Base<'_>, steps: &[Step], errors: &mut Vec<Diagnostic>) -> Tailored {
    let mut tailor = Tailor::new(base);
    let mut doubt = Doubt::default();
    for step in steps {
        match step {
            Step::Chain(chain) if doubt.spreads_to(chain) => {}
            Step::Chain(chain) => {
                if let Err(error) = tailor.chain(chain) {
                    errors.push(error);
                    doubt.add_relations(&chain.relations);
                }
            }
            Step::SuppressContractions(set) => tailor.suppress(set),
        }
    }
    let (mappings, tail_classes) = tailor.finish(errors);
    Tailored { mappings, tail_classes }
}
