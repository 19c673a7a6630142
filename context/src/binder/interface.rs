//! Declaring an interface.

/// Declares a trait that can be called from another process, and its proxy. See [`binder`](crate::binder).
///
/// Each method gains `&self`, and returns a [`binder::Result`](crate::binder::Result). One that has no `->` is
/// one-way. Methods are numbered from 1, so add new ones at the end.
#[macro_export]
#[doc(alias = "AIDL")]
macro_rules! interface {
    (
        $(#[$meta:meta])*
        $vis:vis trait $name:ident as $proxy:ident = $descriptor:literal {
            $($(#[$method_meta:meta])* fn $method:ident($($argument:ident: $kind:ty),* $(,)?) $(-> $result:ty)?;)+
        }
    ) => {
        $(#[$meta])*
        $vis trait $name: Send + Sync + 'static {
            $(
                $(#[$method_meta])*
                fn $method(&self, $($argument: $kind),*) -> $crate::interface!(@result $($result)?);
            )+
        }

        #[doc = concat!("A reference to a [`", stringify!($name), "`] in this process or another.")]
        #[derive(Clone, Debug, PartialEq, Eq)]
        $vis struct $proxy($crate::binder::Binder);

        const _: () = {
            use $crate::binder::__serde as serde;

            #[allow(non_camel_case_types)]
            enum Code { $($method),+ }

            struct Served<T>(T);

            impl<T: $name> $crate::binder::Stub for Served<T> {
                fn interface(&self) -> &'static str {
                    $descriptor
                }

                #[allow(unused_variables)]
                fn on_transact(
                    &self,
                    code: u32,
                    request: &mut $crate::binder::Parcel,
                ) -> $crate::binder::Result<$crate::binder::Parcel> {
                    $(if code == Code::$method as u32 + 1 {
                        $(let $argument: $kind = request.read()?;)*
                        return $crate::binder::Parcel::default().with(&self.0.$method($($argument),*)?);
                    })+
                    Err($crate::binder::Error::UnknownMethod(code))
                }
            }

            impl $proxy {
                /// Makes `object` callable.
                #[allow(dead_code)]
                $vis fn new(object: impl $name) -> Self {
                    Self($crate::binder::Binder::new(Served(object)))
                }
            }

            impl $name for $proxy {
                $(fn $method(&self, $($argument: $kind),*) -> $crate::interface!(@result $($result)?) {
                    let request = $crate::binder::Parcel::request($descriptor)?$(.with(&$argument)?)*;
                    $crate::interface!(@call self.0, Code::$method as u32 + 1, request $(, $result)?)
                })+
            }

            impl From<$crate::binder::Binder> for $proxy {
                fn from(binder: $crate::binder::Binder) -> Self {
                    Self(binder)
                }
            }

            impl From<$proxy> for $crate::binder::Binder {
                fn from(proxy: $proxy) -> Self {
                    proxy.0
                }
            }

            impl AsRef<$crate::binder::Binder> for $proxy {
                fn as_ref(&self) -> &$crate::binder::Binder {
                    &self.0
                }
            }

            impl serde::Serialize for $proxy {
                fn serialize<S: serde::Serializer>(&self, to: S) -> ::core::result::Result<S::Ok, S::Error> {
                    serde::Serialize::serialize(&self.0, to)
                }
            }

            impl<'de> serde::Deserialize<'de> for $proxy {
                fn deserialize<D: serde::Deserializer<'de>>(from: D) -> ::core::result::Result<Self, D::Error> {
                    serde::Deserialize::deserialize(from).map(Self)
                }
            }
        };
    };
    (@result) => { $crate::binder::Result<()> };
    (@result $result:ty) => { $crate::binder::Result<$result> };
    (@call $binder:expr, $code:expr, $request:expr) => { $binder.transact_one_way($code, $request) };
    (@call $binder:expr, $code:expr, $request:expr, $result:ty) => { $binder.transact($code, $request)?.read() };
}
