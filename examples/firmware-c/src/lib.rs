//! A phone book's order, filter and tabs in twelve languages, for a C program.
//!
//! No function allocates, keeps a pointer or has any state. Each returns a status, and gives its
//! result through its last parameter.

#![no_std]

use core::ffi::{c_char, CStr};
use core::mem::MaybeUninit;
use core::slice;

use collation::{indexes, EncodedText, Index, Indexes};

static LANGUAGES: Indexes = indexes!(
    "en",
    "de",
    "fr",
    "es",
    "it",
    "pl",
    "cs",
    "sv",
    "tr",
    "hu",
    "el",
    "ru",
    repertoire = "locales"
);

/// How a call went. Only after `OK` and `SHORT_BUFFER` has the result been written.
#[repr(i32)]
pub enum PhonebookStatus {
    Ok,
    NullPointer,
    /// The buffer has only the start of the result, and the length is that of the whole.
    ShortBuffer,
    UnknownLanguage,
    UnknownEncoding,
    UnknownTab,
}

/// The encodings of a name, with the numbers that an ID3v2 frame gives them.
#[repr(u8)]
pub enum PhonebookEncoding {
    Latin1,
    Utf16WithBom,
    Utf16Be,
    Utf8,
}

/// A name as it came. It needs no terminator.
#[repr(C)]
pub struct PhonebookText {
    /// At least `len` bytes.
    pub bytes: *const u8,
    pub len: usize,
    /// A `PhonebookEncoding`.
    pub encoding: u8,
}

/// One of the twelve, from `phonebook_language`.
pub type PhonebookLanguage = usize;

/// Finds the language for a tag such as `sv`, `de-AT` or `cs_CZ.UTF-8`.
///
/// # Safety
///
/// `tag` is null or ends with a zero byte.
#[no_mangle]
pub unsafe extern "C" fn phonebook_language(
    tag: *const c_char,
    language: Option<&mut MaybeUninit<PhonebookLanguage>>,
) -> PhonebookStatus {
    answer(language, || {
        let tag = unsafe { CStr::from_ptr(not_null(tag)?) };
        let list = LANGUAGES.collations();
        let found = tag.to_str().ok().and_then(|tag| list.get_with_tag(tag));
        let position = found.and_then(|(found, _)| list.iter().position(|(tag, _)| tag == found));
        position.ok_or(PhonebookStatus::UnknownLanguage)
    })
}

/// Gives -1, 0 or 1 as `a` sorts before, with or after `b`.
///
/// # Safety
///
/// Each text has as many bytes as it says.
#[no_mangle]
pub unsafe extern "C" fn phonebook_compare(
    language: PhonebookLanguage,
    a: Option<&PhonebookText>,
    b: Option<&PhonebookText>,
    order: Option<&mut MaybeUninit<i32>>,
) -> PhonebookStatus {
    answer(order, || {
        let (a, b) = unsafe { (text(a)?, text(b)?) };
        Ok(index(language)?.collator().compare_encoded(a, b) as i32)
    })
}

/// Tells whether `name` has each word that was `typed`, whatever its case and accents.
///
/// # Safety
///
/// Each text has as many bytes as it says.
#[no_mangle]
pub unsafe extern "C" fn phonebook_matches(
    language: PhonebookLanguage,
    name: Option<&PhonebookText>,
    typed: Option<&PhonebookText>,
    matches: Option<&mut MaybeUninit<bool>>,
) -> PhonebookStatus {
    answer(matches, || {
        let (name, typed) = unsafe { (text(name)?, text(typed)?) };
        Ok(index(language)?.collator().filter_encoded(typed).matches_encoded(name))
    })
}

/// Gives the number of the tab that `name` is under. Tabs are shown in the order of their numbers.
///
/// # Safety
///
/// The text has as many bytes as it says.
#[no_mangle]
pub unsafe extern "C" fn phonebook_tab(
    language: PhonebookLanguage,
    name: Option<&PhonebookText>,
    tab: Option<&mut MaybeUninit<usize>>,
) -> PhonebookStatus {
    answer(tab, || Ok(index(language)?.bucket_encoded(unsafe { text(name)? })))
}

/// Writes a tab's label in UTF-8, with a zero byte that `len` counts. A tab for the names before,
/// between or after the labels has `#`.
///
/// # Safety
///
/// `buffer` is null or has `capacity` bytes.
#[no_mangle]
pub unsafe extern "C" fn phonebook_tab_label(
    language: PhonebookLanguage,
    tab: usize,
    buffer: *mut c_char,
    capacity: usize,
    len: Option<&mut MaybeUninit<usize>>,
) -> PhonebookStatus {
    unsafe {
        fill(buffer.cast(), capacity, len, |buffer| {
            let label = index(language)?.labels().nth(tab).ok_or(PhonebookStatus::UnknownTab)?;
            Ok(write_utf8(label.unwrap_or("#").into(), buffer))
        })
    }
}

/// Writes a name in UTF-8, with a zero byte that `len` counts.
///
/// # Safety
///
/// The text has as many bytes as it says. `buffer` is null or has `capacity` bytes apart from them.
#[no_mangle]
pub unsafe extern "C" fn phonebook_to_utf8(
    name: Option<&PhonebookText>,
    buffer: *mut c_char,
    capacity: usize,
    len: Option<&mut MaybeUninit<usize>>,
) -> PhonebookStatus {
    unsafe { fill(buffer.cast(), capacity, len, |buffer| Ok(write_utf8(text(name)?, buffer))) }
}

/// Writes a name's sort key. Keys are in the order of their names as bytes, the shorter first.
///
/// # Safety
///
/// The text has as many bytes as it says. `buffer` is null or has `capacity` bytes apart from them.
#[no_mangle]
pub unsafe extern "C" fn phonebook_sort_key(
    language: PhonebookLanguage,
    name: Option<&PhonebookText>,
    buffer: *mut u8,
    capacity: usize,
    len: Option<&mut MaybeUninit<usize>>,
) -> PhonebookStatus {
    unsafe {
        fill(buffer, capacity, len, |buffer| {
            let written = index(language)?.collator().write_sort_key_encoded(text(name)?, buffer);
            Ok(written.unwrap_or_else(|short| short.needed()))
        })
    }
}

fn index(language: PhonebookLanguage) -> Result<Index<'static>, PhonebookStatus> {
    LANGUAGES.get_index(language).ok_or(PhonebookStatus::UnknownLanguage)
}

fn not_null<T>(pointer: *const T) -> Result<*const T, PhonebookStatus> {
    Some(pointer).filter(|pointer| !pointer.is_null()).ok_or(PhonebookStatus::NullPointer)
}

/// # Safety
///
/// The text has as many bytes as it says.
unsafe fn text(text: Option<&PhonebookText>) -> Result<EncodedText<'_>, PhonebookStatus> {
    const LATIN1: u8 = PhonebookEncoding::Latin1 as u8;
    const UTF16_WITH_BOM: u8 = PhonebookEncoding::Utf16WithBom as u8;
    const UTF16_BE: u8 = PhonebookEncoding::Utf16Be as u8;
    const UTF8: u8 = PhonebookEncoding::Utf8 as u8;

    let text = text.ok_or(PhonebookStatus::NullPointer)?;
    let bytes = unsafe { slice::from_raw_parts(not_null(text.bytes)?, text.len) };
    match text.encoding {
        LATIN1 => Ok(EncodedText::latin1(bytes)),
        UTF16_WITH_BOM => Ok(EncodedText::utf16_with_bom(bytes)),
        UTF16_BE => Ok(EncodedText::utf16be(bytes)),
        UTF8 => Ok(EncodedText::utf8(bytes)),
        _ => Err(PhonebookStatus::UnknownEncoding),
    }
}

/// Writes what `work` gives to `result`, and returns its status.
fn answer<T>(
    result: Option<&mut MaybeUninit<T>>,
    work: impl FnOnce() -> Result<T, PhonebookStatus>,
) -> PhonebookStatus {
    let Some(result) = result else { return PhonebookStatus::NullPointer };
    work().map(|value| result.write(value)).err().unwrap_or(PhonebookStatus::Ok)
}

/// Lets `write` fill a buffer of zeros. It returns the length of its whole result.
///
/// # Safety
///
/// `buffer` is null or has `capacity` bytes, which nothing else refers to.
unsafe fn fill(
    buffer: *mut u8,
    capacity: usize,
    len: Option<&mut MaybeUninit<usize>>,
    write: impl FnOnce(&mut [u8]) -> Result<usize, PhonebookStatus>,
) -> PhonebookStatus {
    let Some(len) = len.filter(|_| !buffer.is_null()) else { return PhonebookStatus::NullPointer };
    // A slice may not hold bytes that C has left undefined.
    let buffer = unsafe {
        buffer.write_bytes(0, capacity);
        slice::from_raw_parts_mut(buffer, capacity)
    };
    match write(buffer).map(|needed| *len.write(needed)) {
        Ok(needed) if needed > capacity => PhonebookStatus::ShortBuffer,
        Ok(_) => PhonebookStatus::Ok,
        Err(status) => status,
    }
}

/// Writes the characters that fit before the last of a buffer of zeros. Returns the bytes needed.
fn write_utf8(text: EncodedText<'_>, buffer: &mut [u8]) -> usize {
    let mut len = 0;
    for c in text.chars() {
        let end = len + c.len_utf8();
        if let Some([room @ .., _]) = buffer.get_mut(len..end + 1) {
            room.iter_mut()
                .zip(c.encode_utf8(&mut [0; 4]).bytes())
                .for_each(|(to, byte)| *to = byte);
        }
        len = end;
    }
    len + 1
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
