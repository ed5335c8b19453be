//! Cells of several bits: patterns and numbers, and lists, ranges and comparisons of them.

use super::characters;
use super::literal::{Form, Literal};
use crate::lexicon::{self, Vocabulary};
use crate::logic::Cube;
use crate::logic::cube::low_mask;
use crate::model::grid::Shape;
use crate::options::Radix;
use crate::text::words::{glossed, is_exception, listed, without_marks};

const RANGE_SIGNS: [&str; 9] = ["..=", "...", "..", " to ", "–", "—", "…", "~", "-"];

/// How the cells of one column are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spelling {
    /// The radix of digits that have no prefix.
    pub radix: Radix,
    pub vocabulary: Vocabulary,
    /// Whether `'0'` is a character's code, not a digit.
    pub has_characters: bool,
}

/// A column of several bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub spelling: Spelling,
    pub width: u32,
    /// Whether binary numbers may lack their leading zeros.
    pub is_unpadded: bool,
}

/// One of the things that a cell lists.
#[derive(Clone, Copy, Debug)]
pub enum Item {
    One(Literal),
    Range {
        first: Literal,
        last: Literal,
    },
    /// `00-11`, which is a pattern or a range as the column's width says.
    Dashed {
        pattern: Literal,
        first: Literal,
        last: Literal,
    },
    Compared(Comparison, Literal),
}

#[derive(Clone, Copy, Debug)]
pub enum Comparison {
    Unequal,
    AtMost,
    AtLeast,
    Below,
    Above,
}

impl Item {
    pub fn literals(self) -> Vec<Literal> {
        match self {
            Self::One(literal) | Self::Compared(_, literal) => vec![literal],
            Self::Range { first, last } | Self::Dashed { first, last, .. } => vec![first, last],
        }
    }
}

/// `text` without its footnote marks, its remark and its quotes.
pub fn core(text: &str) -> &str {
    let unmarked = without_marks(text);
    match glossed(unmarked) {
        Some((_, remark)) if is_exception(remark) => unmarked,
        Some((head, _)) => head,
        None => unmarked,
    }
    .trim_matches(['"', '\''])
}

pub fn is_characters(text: &str) -> bool {
    characters::parse(text).is_some()
}

impl Spelling {
    pub fn new(radix: Radix, vocabulary: Vocabulary) -> Self {
        Self {
            radix,
            vocabulary,
            has_characters: false,
        }
    }

    /// What the cell lists. `None` unless all of it is understood.
    pub fn items(self, text: &str) -> Option<Vec<Item>> {
        // Nearly every cell is one literal, and a large table has many.
        if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            let lettered =
                || Literal::lettered_hex(text).filter(|_| self.vocabulary == Vocabulary::Wide);
            return Some(vec![Item::One(
                Literal::parse(text, self.radix).or_else(lettered)?,
            )]);
        }
        if self.has_characters
            && let Some(ranges) = characters::parse(text)
        {
            return Some(ranges.into_iter().map(character_range).collect());
        }
        let text = core(text);
        if self.vocabulary == Vocabulary::Plain {
            return listed(text).map(|item| self.item(item)).collect();
        }
        if let Some(item) = self.open_range(text) {
            return Some(vec![item]);
        }
        listed(text)
            .flat_map(|part| part.split(" and "))
            .map(|item| self.item(item))
            .collect()
    }

    fn item(self, text: &str) -> Option<Item> {
        // With spaces, a dash between single bits is still a bit of a pattern.
        if let Some((first, last)) = self
            .ends(text, " - ")
            .filter(|(first, _)| first.width != Some(1))
        {
            return Some(Item::Range { first, last });
        }
        let range = || {
            RANGE_SIGNS
                .into_iter()
                .find_map(|sign| self.ends(text, sign))
        };
        match (Literal::parse(text, self.radix), range()) {
            (Some(pattern), Some((first, last))) if is_range(first, last) => Some(Item::Dashed {
                pattern,
                first,
                last,
            }),
            (Some(literal), _) => Some(Item::One(literal)),
            (None, Some((first, last))) => Some(Item::Range { first, last }),
            (None, None) => self.comparison(text),
        }
    }

    /// In `0x1000-1FFF` and `1000-1FFFh`, one end's mark is the other's too.
    fn ends(self, text: &str, sign: &str) -> Option<(Literal, Literal)> {
        let (first, last) = text.split_once(sign)?;
        let end = |own: &str, other: &str| {
            let marked_width = Literal::marked(other.trim())
                .filter(|other| other.form == Form::Marked(Radix::Hex))
                .map(|other| other.width);
            let as_hex = Literal::bare(own.trim(), Radix::Hex)
                .filter(|own| Some(own.width) == marked_width && own.cube.mask == u128::MAX);
            as_hex
                .or_else(|| Literal::parse(own, self.radix))
                .or_else(|| Literal::lettered_hex(own.trim()))
        };
        Some((end(first, last)?, end(last, first)?))
    }

    /// `101 and above`, `4 or less`
    fn open_range(self, text: &str) -> Option<Item> {
        let (bound, side) = text
            .split_once(" or ")
            .or_else(|| text.split_once(" and "))?;
        let comparison = match side {
            _ if lexicon::UPWARDS.contains(&side) => Comparison::AtLeast,
            _ if lexicon::DOWNWARDS.contains(&side) => Comparison::AtMost,
            _ => return None,
        };
        Some(Item::Compared(
            comparison,
            Literal::parse(bound, self.radix)?,
        ))
    }

    fn comparison(self, text: &str) -> Option<Item> {
        const SIGNS: [(Comparison, &[&str]); 5] = [
            (Comparison::Unequal, &["!=", "≠", "<>", "/=", "not "]),
            (Comparison::AtMost, &["<=", "≤"]),
            (Comparison::AtLeast, &[">=", "≥"]),
            (Comparison::Below, &["<"]),
            (Comparison::Above, &[">"]),
        ];
        let after = |signs: &[&str]| signs.iter().find_map(|sign| text.trim().strip_prefix(sign));
        let (comparison, rest) = SIGNS
            .into_iter()
            .find_map(|(comparison, signs)| Some((comparison, after(signs)?)))?;
        let literal = Literal::parse(rest, self.radix)?;
        (self.vocabulary == Vocabulary::Wide).then_some(Item::Compared(comparison, literal))
    }
}

/// Whether two halves of what could be one pattern are numbers that run upwards.
fn is_range(first: Literal, last: Literal) -> bool {
    let are_numbers = first.cube.mask & last.cube.mask == u128::MAX;
    let are_alike =
        first.radix() != Radix::Binary || first.width == last.width && first.width > Some(1);
    are_numbers && are_alike && first.cube.value < last.cube.value
}

fn character_range(range: std::ops::RangeInclusive<char>) -> Item {
    let code = |character: &char| {
        Literal::number(u32::from(*character).into(), Form::Marked(Radix::Decimal))
    };
    match (code(range.start()), code(range.end())) {
        (only, _) if range.start() == range.end() => Item::One(only),
        (first, last) => Item::Range { first, last },
    }
}

impl Format {
    /// The cubes of a cell, or why it is not a value of this column.
    pub fn cubes(self, text: &str) -> Result<Vec<Cube>, String> {
        let Some(items) = self.spelling.items(text) else {
            return Err(match self.spelling.radix {
                Radix::Binary => "it is not a binary pattern".to_owned(),
                Radix::Octal => "it is not an octal number".to_owned(),
                Radix::Decimal => "it is not a number".to_owned(),
                Radix::Hex => "it is not a hexadecimal number".to_owned(),
            });
        };
        // `!= 1, 2` does not mean `!= 1` or `2`.
        if items.len() > 1 && items.iter().any(|item| matches!(item, Item::Compared(..))) {
            return Err("a comparison cannot be part of a list".to_owned());
        }
        let mut cubes: Vec<Cube> = Vec::new();
        for item in items {
            cubes.extend(self.item_cubes(item)?);
        }
        Ok(cubes)
    }

    fn item_cubes(self, item: Item) -> Result<Vec<Cube>, String> {
        match item {
            Item::Dashed { pattern, .. } if pattern.pattern_width() == Some(self.width) => {
                Ok(vec![self.fitted(pattern)?])
            }
            Item::One(literal) => Ok(vec![self.fitted(literal)?]),
            Item::Range { first, last } | Item::Dashed { first, last, .. } => {
                self.range(Some(self.value(first)?), Some(self.value(last)?))
            }
            Item::Compared(Comparison::Unequal, literal) => {
                Ok(Cube::ALL.minus(self.fitted(literal)?))
            }
            Item::Compared(Comparison::AtMost, bound) => {
                self.range(Some(0), Some(self.value(bound)?))
            }
            Item::Compared(Comparison::Below, bound) => {
                self.range(Some(0), self.value(bound)?.checked_sub(1))
            }
            Item::Compared(Comparison::AtLeast, bound) => {
                self.range(Some(self.value(bound)?), Some(self.all()))
            }
            Item::Compared(Comparison::Above, bound) => {
                self.range(self.value(bound)?.checked_add(1), Some(self.all()))
            }
        }
    }

    fn all(self) -> u128 {
        low_mask(self.width)
    }

    fn fitted(self, literal: Literal) -> Result<Cube, String> {
        let may_be_short = self.is_unpadded && literal.is_bare() && literal.cube.mask == u128::MAX;
        match literal.exact_width() {
            Some(width) if width != self.width && !may_be_short => Err(format!(
                "it has {width} bits, and the column has {}",
                self.width
            )),
            _ if !literal.fits(self.width) => {
                Err(format!("it does not fit the column's {} bits", self.width))
            }
            _ => Ok(literal.cube.without(!self.all())),
        }
    }

    fn value(self, literal: Literal) -> Result<u128, String> {
        let cube = self.fitted(literal)?;
        if cube.mask == self.all() {
            Ok(cube.value)
        } else {
            Err(BAD_RANGE.to_owned())
        }
    }

    /// The largest aligned blocks that make up a range. An end is `None` if it has overflowed.
    fn range(self, first: Option<u128>, last: Option<u128>) -> Result<Vec<Cube>, String> {
        let (mut first, last) = first
            .zip(last)
            .filter(|(first, last)| first <= last)
            .ok_or(BAD_RANGE)?;
        let mut cubes: Vec<Cube> = Vec::new();
        loop {
            let mut blocks = (0..=first.trailing_zeros()).rev().map(low_mask);
            let free = blocks.find(|free| first | free <= last).unwrap_or(0);
            cubes.push(Cube::new(self.all() & !free, first));
            if first | free == last {
                return Ok(cubes);
            }
            first = (first | free) + 1;
        }
    }
}

const BAD_RANGE: &str = "a range must run from one number up to another";

/// The shape of a cell that could be a bus's.
pub fn shape(text: &str, vocabulary: Vocabulary) -> Option<Shape> {
    let is_in = |radix: Radix| Spelling::new(radix, vocabulary).items(text).is_some();
    let bare = core(text);
    let has_level =
        bare.contains(['0', '1']) || bare.chars().all(|character| "HLXx ".contains(character));
    if has_level && !bare.starts_with("-1") && is_in(Radix::Binary) {
        Some(if bare.contains(['0', '1', 'H', 'L', ' ']) {
            Shape::Level
        } else {
            Shape::Value
        })
    } else if is_in(Radix::Decimal) {
        Some(if bare.contains(['x', 'X', '\'', '$']) {
            Shape::Level
        } else {
            Shape::Number
        })
    } else if vocabulary == Vocabulary::Wide && (is_characters(text) || is_hex_range(text)) {
        Some(Shape::Number)
    } else {
        None
    }
}

/// `0000-3FFF`: two hexadecimal numbers of one length.
pub fn is_hex_range(text: &str) -> bool {
    if !text.bytes().any(|byte| byte.is_ascii_digit()) {
        return false;
    }
    let items = Spelling::new(Radix::Hex, Vocabulary::Plain).items(text);
    let [Item::Range { first, last } | Item::Dashed { first, last, .. }] =
        items.as_deref().unwrap_or_default()
    else {
        return false;
    };
    first.width == last.width && first.width >= Some(8)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn values(text: &str, radix: Radix, width: u32) -> Result<Vec<u128>, String> {
        let spelling = Spelling::new(radix, Vocabulary::Wide);
        let cubes = Format {
            spelling,
            width,
            is_unpadded: false,
        }
        .cubes(text)?;
        Ok((0..1 << width)
            .filter(|&word| cubes.iter().any(|cube| cube.holds(word)))
            .collect())
    }

    #[test]
    fn a_dash_between_hex_numbers_is_a_range() {
        for text in ["10-1F", "0x10-1F", "10-1Fh", "$10 - $1F", "1X"] {
            assert_eq!(
                values(text, Radix::Hex, 8),
                Ok((16..32).collect()),
                "{text}"
            );
        }
        assert_eq!(values("0x10-19", Radix::Decimal, 8), Ok((16..26).collect()));
    }

    #[test]
    fn the_width_tells_a_dashed_pattern_from_a_range() {
        assert_eq!(values("00-10", Radix::Binary, 2), Ok(vec![0, 1, 2]));
        assert_eq!(values("00-10", Radix::Binary, 5), Ok(vec![2, 6]));
    }

    #[test]
    fn no_part_of_a_cell_is_dropped() {
        for text in [
            "XX12",
            "112",
            "2F-10",
            "1X (except 1F)",
            "00 (or 11)",
            "!= 1, 2",
            "12 13",
            "< 0",
        ] {
            assert!(values(text, Radix::Hex, 8).is_err(), "{text}");
        }
        assert_eq!(values("0012", Radix::Hex, 8), Ok(vec![0x12]));
    }

    #[test]
    fn a_prefix_is_not_a_dont_care_digit() {
        assert_eq!(values("0x1", Radix::Hex, 12), Ok(vec![1]));
        assert_eq!(values("0x1", Radix::Binary, 3), Ok(vec![1, 3]));
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn ranges_and_comparisons_hold_just_their_values(a in 1u128..255, b in 1u128..255) {
            let (first, last) = (a.min(b), a.max(b));
            let such_that = |test: &dyn Fn(u128) -> bool| Ok((0..256).filter(|&word| test(word)).collect());
            let of = |text: String| values(&text, Radix::Decimal, 8);
            prop_assert_eq!(of(format!("{first} to {last}")), such_that(&|word| first <= word && word <= last));
            prop_assert_eq!(of(format!("!= {a}")), such_that(&|word| word != a));
            prop_assert_eq!(of(format!("< {a}")), such_that(&|word| word < a));
            prop_assert_eq!(of(format!("≥{a:#x}")), such_that(&|word| word >= a));
            prop_assert_eq!(of(format!("> {a}")), such_that(&|word| word > a));
        }
    }
}
