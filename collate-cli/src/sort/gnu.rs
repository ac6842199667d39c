//! What to say to those who try an option of GNU `sort` that `collate sort` does not have.

/// Options, between spaces, and the advice for them.
const ADVICE: [(&str, &str); 12] = [
    (
        "-f --ignore-case",
        "to ignore case, use the keyword `ks-level2`, as in `--locale und-u-ks-level2`",
    ),
    (
        "-V --version-sort",
        "`--locale und-u-kn` sorts runs of digits by value, but puts `1.0~rc1` after `1.0`",
    ),
    ("--sort", "write `-n` for numbers; the nearest for versions is `--locale und-u-kn`"),
    ("-g --general-numeric-sort", "exponents are not read; for signs and decimals, use `-n`"),
    (
        "-h --human-numeric-sort",
        "units such as K and M are not read; sort plain numbers with `-n`, or see `--help`",
    ),
    (
        "-d --dictionary-order",
        "to ignore spaces and punctuation, use the keyword `ka-shifted`, as in `--locale und-u-ka-shifted`",
    ),
    ("-i --ignore-nonprinting", "most characters that do not print are ignored anyway"),
    ("-m --merge", "name the files without it, and they are sorted together"),
    (
        "-S --buffer-size -T --temporary-directory --batch-size --compress-program",
        "lines are sorted in memory; for a larger file, see `collate key`",
    ),
    (
        "-M --month-sort -R --random-sort --random-source",
        "lines are sorted only as text or as numbers",
    ),
    ("--files0-from", "name the files as arguments"),
    ("--debug", "`--levels` shows how each line differs from the one above"),
];

/// The line to show for an unknown `option`, if it is one of GNU's.
pub fn advice(option: &str) -> Option<String> {
    // GNU takes the start of a long option for the whole. Shorter starts are also ours.
    let is_meant = |known: &str| known == option || option.len() > 5 && known.starts_with(option);
    let (_, advice) = ADVICE.iter().find(|(options, _)| options.split(' ').any(is_meant))?;
    Some(format!("`{option}` is not offered: {advice}"))
}
