//! `-k`, `-t`, `-n` and `-b`.

use crate::{file, output, run};

#[test]
fn a_later_key_counts_only_where_the_earlier_is_equal() {
    let table = "bá\t1\nba\t9\nBa\t5\nba\t10\n";
    let sort = |keys: &[&str]| output(&[&["sort", r"-t\t"], keys].concat(), table);
    assert_eq!(sort(&["-k1,1"]), "ba\t9\nba\t10\nBa\t5\nbá\t1\n");
    assert_eq!(sort(&["-k1,1", "-k2,2nr"]), "ba\t10\nba\t9\nBa\t5\nbá\t1\n");
    assert_eq!(sort(&["-k1,1", "--tie-break"]), "ba\t10\nba\t9\nBa\t5\nbá\t1\n");
    assert_eq!(sort(&["-k1,1", "--tie-break", "-r"]), "bá\t1\nBa\t5\nba\t9\nba\t10\n");
    assert_eq!(sort(&["-uk1,1", "-l", "und-u-ks-level2"]), "ba\t9\nbá\t1\n");
}

#[test]
fn characters_and_separators_are_not_bytes() {
    assert_eq!(output(&["sort", "-k1.2,1.2"], "éb\nzc\n中a\n"), "中a\néb\nzc\n");
    assert_eq!(output(&["sort", "-t→", "-k2"], "a→z\nb→y\n"), "b→y\na→z\n");
    assert_eq!(output(&["sort", "-t=", "-k2"], "a=z\nb=y\n"), "b=y\na=z\n");
    assert_eq!(output(&["sort", r"-t\0", "-k2"], "a\0z\nb\0y\n"), "b\0y\na\0z\n");
}

#[test]
fn numbers_have_signs_decimals_and_any_length() {
    let long = |digits| "9".repeat(digits);
    let sorted = format!(
        "-{0}\n-10\n-2\n-.5\nx\n-0\n0.05\n0.5\n1.25\n 01.50\n1.5\n{1}\n{0}\n",
        long(300),
        long(254)
    );
    let shuffled = format!(
        "{0}\nx\n 01.50\n0.5\n-2\n1.5\n-{0}\n-0\n{1}\n1.25\n-.5\n0.05\n-10\n",
        long(300),
        long(254)
    );
    assert_eq!(output(&["sort", "-n"], shuffled), sorted);
}

#[test]
fn a_header_stays_in_place_and_comes_once() {
    let (same, other) = (file("name\nb\n"), file("title\nb\n"));
    let sort = |path: &str| run(&["sort", "--header", "-", path], "name\nz\na\n");
    assert_eq!(sort(same.to_str().unwrap()).out, "name\na\nb\nz\n");
    assert!(sort(other.to_str().unwrap()).err.contains("header"));
    assert_eq!(run(&["sort", "--header", "-c"], "z\nb\na\n").err, "collate: -:3: disorder: a\n");
}

#[test]
fn a_wrong_key_is_explained() {
    for (option, cause) in [
        ("-k0", "from 1"),
        ("-k1.0", "from 1"),
        ("-k1,", "FIELD"),
        ("-kname", "FIELD"),
        ("-k1x", "`x`"),
        ("-k2,2f", "ks-level2"),
        ("-t::", "one character"),
    ] {
        let run = run(&["sort", option], "");
        assert!(run.code == Some(2) && run.err.contains(cause), "{run:?}");
    }
}

/// Other systems have another `sort`.
#[cfg(target_os = "linux")]
mod as_in_gnu_sort {
    use std::process::Command;

    use crate::{file, run};

    const WORDS: [&str; 20] = [
        "", "", "a", "b", "B", "ab", "a b", " a", "\tb", "0", "-0", "1", "01", "10", "-2", "-10",
        "1.5", "-.50", " 9z", "+3",
    ];

    /// A linear congruential generator.
    struct Random(u64);

    impl Random {
        fn pick(&mut self, choices: &[&'static str]) -> &'static str {
            self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            choices[(self.0 >> 33) as usize % choices.len()]
        }

        fn position(&mut self) -> String {
            let field = self.pick(&["1", "1", "2", "2", "3", "5"]);
            let character = self.pick(&["", "", "", ".1", ".2", ".4"]);
            [field, character, self.pick(&["", "", "", "", "b", "n", "r", "nr", "br"])].concat()
        }

        fn table(&mut self, separator: &str) -> String {
            let mut row = || {
                let fields = [(); 3].map(|()| self.pick(&WORDS));
                fields.join(separator) + self.pick(&["\n", "\n", " \n", ":x\n"])
            };
            (0..40).map(|_| row()).collect()
        }
    }

    #[test]
    fn random_options_give_the_same_output_and_status() {
        let mut random = Random(27);
        for _ in 0..100 {
            let separator = random.pick(&["", "", ":", "\t", " "]);
            let table = file(random.table(if separator.is_empty() { " " } else { separator }));
            let mut args = vec![table.to_str().unwrap().to_owned()];
            args.extend((!separator.is_empty()).then(|| format!("-t{separator}")));
            for _ in 0..3 {
                args.push(match random.pick(&["to the end", "range", "range", "flag", "flag"]) {
                    "to the end" => format!("-k{}", random.position()),
                    "range" => format!("-k{},{}", random.position(), random.position()),
                    _ => random.pick(&["-r", "-n", "-b", "-u", "-u", "-c"]).into(),
                });
            }
            let gnu =
                Command::new("sort").arg("-s").args(&args).env("LC_ALL", "C").output().unwrap();
            let all = ["sort", "-l", "C"].into_iter().chain(args.iter().map(String::as_str));
            let ours = run(&Vec::from_iter(all), "");
            assert_eq!(
                (ours.code, ours.out.as_bytes()),
                (gnu.status.code(), &*gnu.stdout),
                "{args:?}"
            );
            let line = |message: &str| message.split(':').nth(2).map(str::to_owned);
            assert_eq!(line(&ours.err), line(&String::from_utf8_lossy(&gnu.stderr)), "{args:?}");
        }
    }
}
