//! Builds the probes for a Cortex-M3, and runs them under QEMU.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};

pub const TARGET: &str = "thumbv7m-none-eabi";

pub struct Toolchain {
    /// A shell file that puts the tools on the path.
    env: Option<PathBuf>,
    /// Whether `core` is built from source, because the target is not installed.
    build_std: bool,
    target_dir: PathBuf,
}

impl Toolchain {
    /// The tools on the path, or those that the file `env` in `folder` puts there.
    pub fn new(folder: Option<&Path>) -> Result<Self> {
        let env = folder.map(|folder| {
            let env = folder.join("env");
            env.canonicalize().with_context(|| format!("cannot find {}", env.display()))
        });
        let target_dir = match std::env::var_os("CARGO_TARGET_DIR") {
            Some(folder) => std::path::absolute(folder)?,
            None => crate::workspace().join("target"),
        };
        let mut toolchain = Self { env: env.transpose()?, build_std: false, target_dir };
        if !Path::new(&toolchain.rustc(&["--print=target-libdir", "--target", TARGET])?).is_dir() {
            // Fails unless this compiler takes unstable options.
            let unstable = toolchain
                .command("rustc")
                .args(["-Zunstable-options", "--print=sysroot"])
                .output()?;
            if !unstable.status.success() {
                bail!("{TARGET} is not installed: run `rustup target add {TARGET}`");
            }
            toolchain.build_std = true;
        }
        Ok(toolchain)
    }

    pub fn version(&self) -> Result<String> {
        self.rustc(&["--version"])
    }

    /// Builds programs with the given arguments of `collation!`, and returns their files.
    pub fn build<const N: usize>(
        &self,
        programs: [&str; N],
        collators: &[&str],
    ) -> Result<[PathBuf; N]> {
        let mut cargo = self.command("cargo");
        cargo.current_dir(crate::workspace().join("xtask/probes"));
        cargo.args(["build", "--quiet", "--release", "--target", TARGET, "--target-dir"]);
        cargo.arg(&self.target_dir).env("PROBE_COLLATORS", collators.join("\n"));
        cargo.args(programs.iter().flat_map(|program| ["--bin", program]));
        let icu4x = programs.iter().any(|program| program.starts_with("icu4x"));
        if icu4x {
            cargo.arg("--features=icu4x");
        }
        if self.build_std {
            cargo.arg(if icu4x { "-Zbuild-std=core,alloc" } else { "-Zbuild-std=core" });
        }
        output(cargo).with_context(|| format!("cannot build {programs:?} with {collators:?}"))?;
        Ok(programs.map(|program| self.target_dir.join(TARGET).join("release").join(program)))
    }

    /// What a program prints.
    pub fn run(&self, program: &Path) -> Result<String> {
        let mut qemu = self.command("qemu-system-arm");
        qemu.args(["-machine", "mps2-an385", "-display", "none", "-semihosting", "-kernel"]);
        qemu.arg(program);
        output(qemu).with_context(|| format!("cannot run {} under QEMU", program.display()))
    }

    fn rustc(&self, arguments: &[&str]) -> Result<String> {
        let mut rustc = self.command("rustc");
        rustc.args(arguments);
        output(rustc).context("cannot run rustc")
    }

    fn command(&self, program: &str) -> Command {
        let Some(env) = &self.env else { return Command::new(program) };
        let mut shell = Command::new("sh");
        shell.args(["-c", r#". "$0" && exec "$@""#]).arg(env).arg(program);
        shell
    }
}

fn output(mut command: Command) -> Result<String> {
    let output = command.stdin(Stdio::null()).stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "{}", output.status);
    Ok(String::from_utf8(output.stdout)?.trim().to_owned())
}
