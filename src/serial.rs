//! serde's traits for generated types, in the same format as its derives.
//!
//! Those derives put `#[allow]` on their code, which draws a warning in a crate that has
//! `#![forbid(warnings)]`. Any crate in a build may turn the feature on, so the user could not
//! avoid it.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, Unexpected, Visitor};

/// Implements the traits for an enum of unit variants that has the constant `ALL`.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_enum {
    ($kind:ident, $name:literal, $($variant:ident),*;) => {
        const _: () = {
            use $crate::__private::serde as __serde;

            static __NAMES: &[&::core::primitive::str] = &[$(::core::stringify!($variant)),*];

            impl __serde::Serialize for $kind {
                fn serialize<__S: __serde::Serializer>(
                    &self,
                    __to: __S,
                ) -> ::core::result::Result<__S::Ok, __S::Error> {
                    let __text = __NAMES[*self as ::core::primitive::usize];
                    __to.serialize_unit_variant($name, *self as _, __text)
                }
            }

            impl<'de> __serde::Deserialize<'de> for $kind {
                fn deserialize<__D: __serde::Deserializer<'de>>(
                    __from: __D,
                ) -> ::core::result::Result<Self, __D::Error> {
                    let __variant = $crate::__private::VariantOf { name: $name, variants: __NAMES };
                    let __index = __from.deserialize_enum($name, __NAMES, __variant)?;
                    ::core::result::Result::Ok(Self::ALL[__index])
                }
            }
        };
    };
}

/// Implements the traits for a struct. It has each that all its fields have: under `for`, a bound
/// that is not met is no error.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_struct {
    ($kind:ident, $name:literal,;) => {
        const _: () = {
            use $crate::__private::serde as __serde;

            impl __serde::Serialize for $kind {
                fn serialize<__S: __serde::Serializer>(
                    &self,
                    __to: __S,
                ) -> ::core::result::Result<__S::Ok, __S::Error> {
                    __to.serialize_unit_struct($name)
                }
            }

            impl<'de> __serde::Deserialize<'de> for $kind {
                fn deserialize<__D: __serde::Deserializer<'de>>(
                    __from: __D,
                ) -> ::core::result::Result<Self, __D::Error> {
                    __from.deserialize_unit_struct($name, $crate::__private::UnitStruct($name))?;
                    ::core::result::Result::Ok(Self)
                }
            }
        };
    };
    ($kind:ident, $name:literal, $($field:ident: $type:ty),+;) => {
        const _: () = {
            use $crate::__private::serde as __serde;

            static __NAMES: &[&::core::primitive::str] = &[$(::core::stringify!($field)),+];

            impl __serde::Serialize for $kind
            where
                $(for<'a> $type: __serde::Serialize,)+
            {
                fn serialize<__S: __serde::Serializer>(
                    &self,
                    __to: __S,
                ) -> ::core::result::Result<__S::Ok, __S::Error> {
                    use __serde::ser::SerializeStruct as _;

                    let mut __fields = __to.serialize_struct($name, __NAMES.len())?;
                    $(__fields.serialize_field(::core::stringify!($field), &self.$field)?;)+
                    __fields.end()
                }
            }

            impl<'de> __serde::Deserialize<'de> for $kind
            where
                $(for<'a> $type: __serde::Deserialize<'de>,)+
            {
                fn deserialize<__D: __serde::Deserializer<'de>>(
                    __from: __D,
                ) -> ::core::result::Result<Self, __D::Error> {
                    let mut __found = __Found { $($field: ::core::option::Option::None),+ };
                    $crate::__private::read_struct(__from, $name, __NAMES, &mut __found)?;
                    ::core::result::Result::Ok(Self {
                        $($field: $crate::__private::found(__found.$field, ::core::stringify!($field))?),+
                    })
                }
            }

            struct __Found {
                $($field: ::core::option::Option<$type>,)+
            }

            impl<'de> $crate::__private::Slots<'de> for __Found
            where
                $(for<'a> $type: __serde::Deserialize<'de>,)+
            {
                fn fill<__D: __serde::Deserializer<'de>>(
                    &mut self,
                    __field: &'static ::core::primitive::str,
                    __from: __D,
                ) -> ::core::result::Result<(), __D::Error> {
                    $(if __field == ::core::stringify!($field) {
                        return $crate::__private::fill(&mut self.$field, __field, __from);
                    })+
                    ::core::result::Result::Ok(())
                }
            }
        };
    };
}

type Names = &'static [&'static str];

/// A struct's fields while they are being read, each in an `Option`.
pub trait Slots<'de> {
    /// Reads the value of `field`.
    fn fill<D: Deserializer<'de>>(&mut self, field: &'static str, from: D) -> Result<(), D::Error>;
}

/// Reads the struct `name` into `slots`, from a map or a sequence.
pub fn read_struct<'de, D: Deserializer<'de>>(
    from: D,
    name: &'static str,
    fields: Names,
    slots: &mut impl Slots<'de>,
) -> Result<(), D::Error> {
    let visitor = Struct {
        name,
        fields,
        slots,
    };
    from.deserialize_struct(name, fields, visitor)
}

/// Reads a value into the `slot` of `field`, which must be empty.
pub fn fill<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    slot: &mut Option<T>,
    field: &'static str,
    from: D,
) -> Result<(), D::Error> {
    if slot.is_some() {
        return Err(de::Error::duplicate_field(field));
    }
    *slot = Some(T::deserialize(from)?);
    Ok(())
}

/// The value of `field`. It may be missing only if it is an `Option`.
pub fn found<'de, T: Deserialize<'de>, E: de::Error>(
    slot: Option<T>,
    field: &'static str,
) -> Result<T, E> {
    slot.map_or_else(|| T::deserialize(Missing(field, PhantomData)), Ok)
}

struct Struct<'a, S> {
    name: &'static str,
    fields: Names,
    slots: &'a mut S,
}

impl<'de, S: Slots<'de>> Visitor<'de> for Struct<'_, S> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "struct {}", self.name)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut values: A) -> Result<(), A::Error> {
        for (count, field) in self.fields.iter().enumerate() {
            if values.next_element_seed(Slot(self.slots, field))?.is_none() {
                return Err(de::Error::invalid_length(count, &self));
            }
        }
        Ok(())
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        let key = Identifier {
            names: self.fields,
            is_required: false,
        };
        while let Some(index) = entries.next_key_seed(key)? {
            match self.fields.get(index) {
                Some(field) => entries.next_value_seed(Slot(self.slots, field))?,
                None => entries.next_value().map(|de::IgnoredAny| ())?,
            }
        }
        Ok(())
    }
}

struct Slot<'a, S>(&'a mut S, &'static str);

impl<'de, S: Slots<'de>> DeserializeSeed<'de> for Slot<'_, S> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<(), D::Error> {
        self.0.fill(self.1, from)
    }
}

/// Gives `None` for an `Option`, and an error for any other type.
struct Missing<E>(&'static str, PhantomData<E>);

impl<'de, E: de::Error> Deserializer<'de> for Missing<E> {
    type Error = E;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, E> {
        Err(E::missing_field(self.0))
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visitor.visit_none()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit
        unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

/// Reads a field or a variant, by name or by number, as its index in `names`.
#[derive(Clone, Copy)]
struct Identifier {
    names: Names,
    /// If not, an unknown one has an index past the last.
    is_required: bool,
}

impl<'de> DeserializeSeed<'de> for Identifier {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<usize, D::Error> {
        from.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Identifier {
    type Value = usize;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "a name, or an index below {}", self.names.len())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<usize, E> {
        match usize::try_from(number).unwrap_or(usize::MAX) {
            index if index < self.names.len() || !self.is_required => Ok(index),
            _ => Err(E::invalid_value(Unexpected::Unsigned(number), &self)),
        }
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<usize, E> {
        match self.names.iter().position(|known| *known == name) {
            None if self.is_required => Err(E::unknown_variant(name, self.names)),
            index => Ok(index.unwrap_or(usize::MAX)),
        }
    }

    fn visit_bytes<E: de::Error>(self, name: &[u8]) -> Result<usize, E> {
        self.visit_str(str::from_utf8(name).unwrap_or("\u{FFFD}"))
    }
}

/// Reads a unit variant as its index.
pub struct VariantOf {
    /// The enum's name.
    pub name: &'static str,
    /// Its variants' names.
    pub variants: Names,
}

impl<'de> Visitor<'de> for VariantOf {
    type Value = usize;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "enum {}", self.name)
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, value: A) -> Result<usize, A::Error> {
        let (index, rest) = value.variant_seed(Identifier {
            names: self.variants,
            is_required: true,
        })?;
        de::VariantAccess::unit_variant(rest).map(|()| index)
    }
}

/// Reads the unit struct of this name.
pub struct UnitStruct(pub &'static str);

impl Visitor<'_> for UnitStruct {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "unit struct {}", self.0)
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        Ok(())
    }
}
