//! Three queries, each with the result that the library's own calls give.

use collation::{Collate, Collator};

/// So many rows are joined to the whole table.
const JOINED: usize = 100;

pub struct Query {
    pub name: &'static str,
    pub sql: String,
    /// The numbers of its result, row by row.
    pub expected: Vec<usize>,
}

/// The queries with `key` of the column `name`, which orders as `collator` does the `names`.
pub fn all<T: Collate>(
    key: impl Fn(&str) -> String,
    collator: Collator<'_>,
    names: &[Option<T>],
) -> [Query; 3] {
    let ranks = collator.ranks(names);
    let mut groups = vec![Vec::new(); ranks.iter().max().map_or(0, |last| last + 1)];
    for (id, &rank) in ranks.iter().enumerate() {
        groups[rank].push(id);
    }
    // In a join, a null equals nothing.
    let joined = (0..JOINED.min(names.len())).filter(|&id| names[id].is_some());
    let pairs = joined.flat_map(|id| groups[ranks[id]].iter().flat_map(move |&other| [id, other]));

    let [name, left, right] = ["name", "a.name", "b.name"].map(key);
    [
        Query {
            name: "ORDER BY",
            sql: format!("SELECT id FROM people ORDER BY {name} NULLS FIRST, id"),
            expected: collator.sort_indices(names),
        },
        Query {
            name: "GROUP BY",
            sql: format!(
                "SELECT min(id), count(*) FROM (SELECT id, {name} AS key FROM people) \
                 GROUP BY key ORDER BY key NULLS FIRST"
            ),
            expected: groups.iter().flat_map(|ids| [ids[0], ids.len()]).collect(),
        },
        Query {
            name: "JOIN",
            sql: format!(
                "SELECT a.id, b.id FROM people a JOIN people b ON {left} = {right} \
                 WHERE a.id < {JOINED} ORDER BY a.id, b.id"
            ),
            expected: pairs.collect(),
        },
    ]
}
