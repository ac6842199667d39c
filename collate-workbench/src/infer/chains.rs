//! A tailored table → chains that give its order.

use std::collections::{BTreeMap, HashMap};

use collate_compiler::Span;
use collate_compiler::properties::script;
use collate_compiler::recipe::{Chain, Operator, Region, Relation, Reset, Target};

use super::table::{Table, Unit};
use super::weights::{Element, Level, Weight};
use super::words::{Casing, Symbol, Words, string};
use crate::alphabet::APOSTROPHES;

/// A tailored unit, and its last element.
#[derive(Clone, Copy)]
struct Member<'a> {
    text: &'a [Symbol],
    element: Element,
}

struct Writer<'a> {
    table: &'a Table,
    words: &'a Words,
    chains: Vec<Chain>,
}

pub fn chains(table: &Table, words: &Words) -> Vec<Chain> {
    let mut writer = Writer { table, words, chains: Vec::new() };
    let dotted = words.symbol('i').filter(|_| words.casing == Casing::Dotless);
    if dotted.is_some_and(|i| table.tailored(&[i]).is_none()) {
        writer.push(None, Target::Text("i".into()), vec![relation(Operator::Tertiary, "İ".into())]);
    }
    writer.level(Level::Secondary);
    writer.level(Level::Primary);
    writer.expansions();
    writer.chains
}

impl<'a> Writer<'a> {
    /// The chains for the letters, or for the marks.
    fn level(&mut self, level: Level) {
        let (anchors, mut members) = (self.anchors(level), self.members(level));
        let operator =
            if level == Level::Primary { Operator::Primary } else { Operator::Secondary };
        // The units with weights of their own since the last anchor.
        let (mut previous, mut moved) = (None::<Member<'_>>, Vec::<Member<'_>>::new());
        for weight in self.table.order.scale(level).order() {
            let members = members.remove(weight).unwrap_or_default();
            let Some(&anchor) = anchors.get(weight) else {
                moved.extend(members);
                continue;
            };
            if let Some(first) = moved.first() {
                // Between two scripts, or after the digits, a letter stays with its own kind.
                let is_akin =
                    |other: &Member<'_>| script(other.text[0].c) == script(first.text[0].c);
                match previous.filter(|previous| is_akin(previous) || !is_akin(&anchor)) {
                    Some(previous) => self.chain(None, string(previous.text), operator, &moved),
                    None => self.chain(Some(operator), string(anchor.text), operator, &moved),
                }
            }
            let capital = self.forms(anchor.text).pop().unwrap_or_default();
            self.variants([string(anchor.text), capital], anchor.element, &members);
            (previous, moved) = (Some(anchor), Vec::new());
        }
        let target = match (previous, level) {
            (Some(previous), _) => Target::Text(string(previous.text)),
            (None, Level::Primary) => Target::Last(Region::Regular),
            (None, Level::Secondary) => Target::Last(Region::PrimaryIgnorable),
        };
        self.push(None, target, self.relations(operator, &moved));
    }

    /// The unit as a member of `level`, if its elements are one letter, or one mark.
    fn member(unit: &'a Unit, elements: &[Element], level: Level) -> Option<Member<'a>> {
        let &[element] = elements else { return None };
        let is_mark = element.primary == Weight::NONE;
        (is_mark == (level == Level::Secondary)).then_some(Member { text: &unit.text, element })
    }

    /// For each weight, the plainest unit that has it from the root.
    fn anchors(&self, level: Level) -> HashMap<Weight, Member<'a>> {
        let table = self.table;
        let mut anchors: Vec<_> = (table.units().filter(|unit| unit.tailored.is_none()))
            .filter(|unit| unit.text.iter().all(|symbol| can_be_reset_to(symbol.c)))
            .filter_map(|unit| Self::member(unit, table.elements(unit), level))
            .collect();
        self.sort(&mut anchors);
        anchors.into_iter().rev().map(|anchor| (anchor.element.weight(level), anchor)).collect()
    }

    /// For each weight, the tailored units that have it, in order.
    fn members(&self, level: Level) -> HashMap<Weight, Vec<Member<'a>>> {
        let units = self.table.units().filter(|unit| unit.expansion().is_empty());
        let mut members: Vec<_> = units
            .filter_map(|unit| Self::member(unit, &unit.tailored.as_ref()?.elements, level))
            .collect();
        self.sort(&mut members);
        let groups = members.chunk_by(|a, b| a.element.weight(level) == b.element.weight(level));
        groups.map(|group| (group[0].element.weight(level), group.to_vec())).collect()
    }

    fn sort(&self, members: &mut [Member<'_>]) {
        members.sort_by(|a, b| self.table.order.compare(&[a.element], &[b.element]));
    }

    /// The chains for the units that sort as several letters.
    fn expansions(&mut self) {
        let table = self.table;
        let mut groups: BTreeMap<String, Vec<Member<'_>>> = BTreeMap::new();
        for unit in table.units().filter(|unit| !unit.expansion().is_empty()) {
            let Some(&element) = table.elements(unit).last() else { continue };
            let reset = string(unit.expansion());
            groups.entry(reset).or_default().push(Member { text: &unit.text, element });
        }
        for (reset, mut members) in groups {
            self.sort(&mut members);
            self.variants([reset.clone(), reset], table.plain, &members);
        }
    }

    /// The chains for `members`, which share all but the last weights with a string. Its first and
    /// last case are given, and its element.
    fn variants(&mut self, [first, last]: [String; 2], element: Element, members: &[Member<'_>]) {
        let rank = |element: Element| self.table.order.secondaries.rank(element.secondary);
        let (before, rest) =
            members.split_at(members.partition_point(|it| rank(it.element) < rank(element)));
        let (alike, after) =
            rest.split_at(rest.partition_point(|it| rank(it.element) == rank(element)));
        self.chain(Some(Operator::Secondary), first.clone(), Operator::Secondary, before);
        self.chain(None, last, Operator::Tertiary, alike);
        self.chain(None, first, Operator::Secondary, after);
    }

    fn chain(
        &mut self,
        before: Option<Operator>,
        reset: String,
        first: Operator,
        members: &[Member<'_>],
    ) {
        self.push(before, Target::Text(reset), self.relations(first, members));
    }

    fn push(&mut self, before: Option<Operator>, target: Target, relations: Vec<Relation>) {
        if !relations.is_empty() {
            let span = Span::default();
            let reset = Reset { before, target, span, target_span: span };
            self.chains.push(Chain { reset, relations });
        }
    }

    fn relations(&self, first: Operator, members: &[Member<'_>]) -> Vec<Relation> {
        let mut relations = Vec::new();
        for (index, Member { text, element }) in members.iter().enumerate() {
            let mut operator = match members[..index].last() {
                None => first,
                Some(last) if last.element.primary != element.primary => Operator::Primary,
                Some(last) if last.element.secondary != element.secondary => Operator::Secondary,
                Some(_) => Operator::Tertiary,
            };
            for form in self.forms(text) {
                let twin = self.with_other_apostrophe(&form);
                relations.push(relation(operator, form));
                relations.extend(twin.map(|twin| relation(Operator::Equal, twin)));
                operator = Operator::Tertiary;
            }
        }
        relations
    }

    /// `ch`, `Ch` and `CH`.
    fn forms(&self, text: &[Symbol]) -> Vec<String> {
        let with_capitals = |mut count: usize| -> String {
            let spell = |symbol: &Symbol| match self.words.casing.capital(symbol.c) {
                Some(capital) if count > 0 => {
                    count -= 1;
                    capital
                }
                _ => symbol.c.to_string(),
            };
            text.iter().map(spell).collect()
        };
        let mut forms = [0, 1, text.len()].map(with_capitals).to_vec();
        forms.dedup();
        forms
    }

    /// Other text may have the apostrophe that the list has not.
    fn with_other_apostrophe(&self, form: &str) -> Option<String> {
        let other = APOSTROPHES.into_iter().find(|&c| self.words.symbol(c).is_none())?;
        form.contains(APOSTROPHES).then(|| form.replace(APOSTROPHES, &other.to_string()))
    }
}

fn relation(operator: Operator, text: String) -> Relation {
    let (context, extension) = Default::default();
    Relation { operator, context, text, extension, span: Span::default() }
}

/// Unassigned and private-use code points have no neighbours, and U+FFFD no rules.
fn can_be_reset_to(c: char) -> bool {
    script(c) != "Zzzz" && c != char::REPLACEMENT_CHARACTER
}
