//! Where results go. A file's old content is never lost to a write that fails.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result};
use tempfile::NamedTempFile;

pub type Output<'a> = BufWriter<&'a mut dyn Write>;

/// These name a file that the caller has open, which a new file would not replace.
const DESCRIPTORS: [&str; 4] = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"];

/// Lets `content` write to `path`, or without one to standard output.
pub fn write(
    path: Option<&Path>,
    content: impl FnOnce(&mut Output<'_>) -> io::Result<()>,
) -> Result<()> {
    let fill = |target: &mut dyn Write| {
        let mut out = BufWriter::with_capacity(1 << 16, target);
        content(&mut out)?;
        out.flush()
    };
    match path {
        None => Ok(fill(&mut io::stdout().lock())?),
        Some(path) if has_content(path) => replace(path, fill)
            .with_context(|| format!("cannot write {}, which is left as it was", path.display())),
        // A part of the result could be taken for the whole.
        Some(path) => File::create(path)
            .and_then(|mut file| fill(&mut file).inspect_err(|_| _ = file.set_len(0)))
            .with_context(|| format!("cannot write {}", path.display())),
    }
}

/// Whether the reader has seen enough, as `head` does.
pub fn is_closed_pipe(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::BrokenPipe
}

/// Whether `path` is a regular file with something to lose.
pub fn has_content(path: &Path) -> bool {
    !DESCRIPTORS.iter().any(|start| path.starts_with(start))
        && path.metadata().is_ok_and(|metadata| metadata.is_file() && metadata.len() > 0)
}

/// Writes a file beside `path`, which takes its place only when it is whole and on the disk.
fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let path = fs::canonicalize(path)?;
    let folder = path.parent().unwrap_or(&path);
    // A rename would not ask whether the file may be written.
    let old = File::options().write(true).open(&path)?;
    // The error's own text names the temporary file, which means nothing to the user.
    let mut new =
        NamedTempFile::new_in(folder).map_err(|error| io::Error::from(error.kind())).with_context(
            || format!("cannot make its replacement in the folder {}", folder.display()),
        )?;
    fill(new.as_file_mut())?;
    #[cfg(unix)]
    copy_owner_and_attributes(&old, new.as_file())?;
    new.as_file().set_permissions(old.metadata()?.permissions())?;
    new.as_file().sync_all()?;
    drop(old);
    new.persist(&path).map_err(|failure| failure.error)?;
    Ok(())
}

#[cfg(unix)]
fn copy_owner_and_attributes(old: &File, new: &File) -> Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    use xattr::FileExt;

    // A file system that cannot list attributes has none.
    for name in old.list_xattr().into_iter().flatten() {
        let copied =
            old.get_xattr(&name).and_then(|value| new.set_xattr(&name, &value.unwrap_or_default()));
        // The system labels the new file itself, and lets few users do so.
        if !name.as_encoded_bytes().starts_with(b"security.") {
            copied.with_context(|| format!("cannot keep its attribute {}", name.display()))?;
        }
    }
    let old = old.metadata()?;
    // Each succeeds only for a user who may give the file away, or is in that group.
    _ = fchown(new, Some(old.uid()), None);
    _ = fchown(new, None, Some(old.gid()));
    Ok(())
}
