//! The contents of a call or a reply.

use std::cell::RefCell;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::sync::Arc;

use serde::de::{DeserializeOwned, Error as _};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Binder, Error, Result};

/// A file descriptor that can be passed in a call. The receiver gets one of its own, for the same open file.
#[derive(Clone, Debug)]
#[doc(alias = "ParcelFileDescriptor")]
pub struct Fd(Arc<OwnedFd>);

impl Fd {
    /// Takes over a file, a socket or a pipe.
    pub fn new(descriptor: impl Into<OwnedFd>) -> Self {
        Self(Arc::new(descriptor.into()))
    }
}

impl AsFd for Fd {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.0.as_fd()
    }
}

#[derive(Clone, Debug)]
pub(super) enum Object {
    Binder(Binder),
    Fd(Fd),
}

thread_local! {
    /// Those of the parcel that serde is at work on, since it has no way to carry them.
    static OBJECTS: RefCell<Option<Vec<Object>>> = const { RefCell::new(None) };
}

/// Values that are read in the order written. Data is copied; references and descriptors keep their identity.
#[derive(Clone, Debug, Default)]
pub struct Parcel {
    pub(super) data: Vec<u8>,
    pub(super) position: usize,
    pub(super) objects: Vec<Object>,
}

impl Parcel {
    /// The beginning of a request to an object with this interface.
    #[doc(alias = "writeInterfaceToken")]
    pub fn request(interface: &str) -> Result<Self> {
        Self { data: Vec::with_capacity(128), ..Self::default() }.with(interface)
    }

    /// The same with `value` added.
    #[doc(alias = "writeParcelable")]
    pub fn with<T: Serialize + ?Sized>(mut self, value: &T) -> Result<Self> {
        let earlier = self.lend_objects();
        let written = postcard::to_extend(value, std::mem::take(&mut self.data));
        self.take_objects_back(earlier);
        self.data = written.map_err(|_| Error::Malformed)?;
        Ok(self)
    }

    /// The next value.
    #[doc(alias = "readParcelable")]
    pub fn read<T: DeserializeOwned>(&mut self) -> Result<T> {
        let earlier = self.lend_objects();
        let read = postcard::take_from_bytes(self.unread()).map(|(value, rest)| (value, rest.len()));
        self.take_objects_back(earlier);
        let (value, left) = read.map_err(|_| Error::Malformed)?;
        self.position = self.data.len() - left;
        Ok(value)
    }

    /// The bytes of data that it holds.
    #[doc(alias = "dataSize")]
    pub fn size(&self) -> usize {
        self.data.len()
    }

    /// Reads a name, and returns whether it is this one.
    pub(super) fn read_name(&mut self, expected: &str) -> Result<bool> {
        let (name, rest) = postcard::take_from_bytes::<&str>(self.unread()).map_err(|_| Error::Malformed)?;
        let matches = name == expected;
        self.position = self.data.len() - rest.len();
        Ok(matches)
    }

    pub(super) fn unread(&self) -> &[u8] {
        &self.data[self.position..]
    }

    fn lend_objects(&mut self) -> Option<Vec<Object>> {
        OBJECTS.replace(Some(std::mem::take(&mut self.objects)))
    }

    fn take_objects_back(&mut self, earlier: Option<Vec<Object>>) {
        self.objects = OBJECTS.replace(earlier).unwrap_or_default();
    }
}

fn write_object<S: Serializer>(object: Object, to: S) -> Result<S::Ok, S::Error> {
    let count = OBJECTS.with_borrow_mut(|objects| {
        objects.as_mut()?.push(object);
        objects.as_ref().map(Vec::len)
    });
    (count.ok_or_else(|| S::Error::custom("a reference can be written only to a parcel"))? - 1).serialize(to)
}

fn read_object<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Object>, D::Error> {
    let index = usize::deserialize(from)?;
    Ok(OBJECTS.with_borrow(|objects| objects.as_ref()?.get(index).cloned()))
}

macro_rules! passed_by_reference {
    ($($kind:ident),*) => {$(
        impl Serialize for $kind {
            fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                write_object(Object::$kind(self.clone()), to)
            }
        }

        impl<'de> Deserialize<'de> for $kind {
            fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                match read_object(from)? {
                    Some(Object::$kind(object)) => Ok(object),
                    _ => Err(D::Error::custom("the parcel has no such reference")),
                }
            }
        }
    )*};
}

passed_by_reference!(Binder, Fd);

/// A parcel within a parcel, for what a go-between passes on without knowing its type.
impl Serialize for Parcel {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let pair = |object: &Object| match object.clone() {
            Object::Binder(binder) => Ok(binder),
            Object::Fd(fd) => Err(fd),
        };
        (self.unread(), self.objects.iter().map(pair).collect::<Vec<_>>()).serialize(to)
    }
}

impl<'de> Deserialize<'de> for Parcel {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let (data, objects) = <(Vec<u8>, Vec<Result<Binder, Fd>>)>::deserialize(from)?;
        let objects =
            objects.into_iter().map(|object| object.map_or_else(Object::Fd, Object::Binder)).collect();
        Ok(Self { data, position: 0, objects })
    }
}
