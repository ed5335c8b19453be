//! As much of CSS as tells how a cell reads.

use std::collections::HashMap;

use super::tokens::Tag;

/// Of the declarations that a class has, only so many bytes are kept.
const LONGEST_RULE: usize = 500;
/// How the properties start that bear on a reading.
const PROPERTIES: [&str; 5] = [
    "border",
    "display",
    "text-decoration",
    "vertical-align",
    "visibility",
];

/// The declarations of each class, and of each element, in a document's style sheets.
#[derive(Default)]
pub struct Classes(HashMap<String, String>);

impl Classes {
    /// Adds the rules of `sheet` whose selectors are just a class, or an element and a class. An overbar
    /// must not be lost, so it goes to whatever any selector ends in.
    pub fn add(&mut self, sheet: &str) {
        for (selectors, declarations) in sheet.split('}').filter_map(|rule| rule.rsplit_once('{')) {
            let selectors = selectors.rsplit("*/").next().unwrap_or(selectors);
            let declarations = bearing(declarations);
            for selector in selectors
                .trim()
                .trim_start_matches("<!--")
                .split(',')
                .map(str::trim)
            {
                let (subject, added) = match class_of(selector) {
                    Some(class) => (class, declarations.as_str()),
                    None if declarations.contains("overline") => {
                        (subject_of(selector), "text-decoration:overline;")
                    }
                    None => continue,
                };
                let rule = self.0.entry(subject.to_owned()).or_default();
                if rule.len() + added.len() < LONGEST_RULE {
                    rule.push_str(added);
                }
            }
        }
    }

    /// The style of `tag`: that of its element and its classes, and then its own.
    pub fn style(&self, tag: &Tag) -> Style {
        let classes = tag.attribute("class").unwrap_or("").split_whitespace();
        let element = self.0.get(&tag.name);
        let rules = element
            .into_iter()
            .chain(classes.filter_map(|class| self.0.get(&format!(".{class}"))));
        let mut declarations: String = rules.map(String::as_str).collect();
        declarations.push_str(tag.attribute("style").unwrap_or(""));
        declarations.make_ascii_lowercase();
        Style(declarations)
    }
}

/// Those of `declarations` that bear on a reading, each with its semicolon.
fn bearing(declarations: &str) -> String {
    let lower = declarations.to_ascii_lowercase();
    let bears = |own: &&str| PROPERTIES.iter().any(|start| own.starts_with(start));
    let kept = lower.split(';').map(str::trim).filter(bears);
    kept.flat_map(|declaration| [declaration, ";"]).collect()
}

/// The `.n` of `.n` or `span.n`.
fn class_of(selector: &str) -> Option<&str> {
    let class = selector.trim_start_matches(char::is_alphanumeric);
    (class.starts_with('.') && subject_of(selector) == class).then_some(class)
}

/// The class or else the element that `selector` ends in.
fn subject_of(selector: &str) -> &str {
    let last = selector.rsplit([' ', '\n', '>']).next().unwrap_or(selector);
    &last[last.rfind('.').unwrap_or(0)..]
}

/// A list of declarations, of which later ones win.
pub struct Style(String);

impl Style {
    fn declarations(&self) -> impl DoubleEndedIterator<Item = (&str, &str)> {
        let pairs = self.0.split(';').filter_map(|pair| pair.split_once(':'));
        pairs.map(|(property, value)| (property.trim(), value))
    }

    /// Whether the last of `properties` that is given has `word` in its value.
    pub fn says(&self, properties: &[&str], word: &str) -> bool {
        self.declarations()
            .rfind(|(property, _)| properties.contains(property))
            .is_some_and(|(_, value)| words(value).any(|own| own == word))
    }

    /// How heavy the border on `side` is, in tenths of a pixel; 0 if there is none.
    pub fn border(&self, side: &str) -> usize {
        let mut border = Border::default();
        for (property, value) in self.declarations() {
            let Some(rest) = property.strip_prefix("border") else {
                continue;
            };
            let part = rest
                .strip_prefix('-')
                .and_then(|rest| rest.strip_prefix(side));
            match part.unwrap_or(rest) {
                "" => {
                    border = Border::default();
                    words(value).for_each(|word| border.set(word));
                }
                "-width" | "-style" | "-color" if part.is_some() => {
                    words(value).for_each(|word| border.set(word));
                }
                "-width" | "-style" => border.set(of_side(value, side)),
                _ => {}
            }
        }
        border.weight()
    }
}

fn words(value: &str) -> impl Iterator<Item = &str> {
    value
        .split([' ', '\t', '\n', '!'])
        .filter(|word| !word.is_empty())
}

/// The one of up to four values, which go clockwise from the top, that holds for `side`.
fn of_side<'a>(value: &'a str, side: &str) -> &'a str {
    let values: Vec<&str> = words(value).collect();
    let choices: &[usize] = match side {
        "right" => &[1, 0],
        "bottom" => &[2, 0],
        "left" => &[3, 1, 0],
        _ => &[0],
    };
    let value = choices.iter().find_map(|&index| values.get(index));
    value.copied().unwrap_or("")
}

#[derive(Default)]
struct Border {
    /// In pixels.
    width: Option<f32>,
    lines: usize,
    is_transparent: bool,
}

impl Border {
    const MEDIUM: f32 = 3.0;

    fn set(&mut self, word: &str) {
        match word {
            "none" | "hidden" => self.lines = 0,
            "solid" | "dashed" | "dotted" | "groove" | "ridge" | "inset" | "outset" => {
                self.lines = 1
            }
            "double" => self.lines = 2,
            "transparent" => self.is_transparent = true,
            "thin" => self.width = Some(1.0),
            "medium" => self.width = Some(Self::MEDIUM),
            "thick" => self.width = Some(5.0),
            _ => self.width = pixels(word).or(self.width),
        }
    }

    fn weight(&self) -> usize {
        let tenths = (10.0 * self.width.unwrap_or(Self::MEDIUM)).ceil() as u16;
        usize::from(!self.is_transparent) * self.lines * usize::from(tenths)
    }
}

fn pixels(length: &str) -> Option<f32> {
    let number = length.trim_end_matches(|letter: char| letter.is_ascii_alphabetic());
    let unit = match &length[number.len()..] {
        "px" | "" => 1.0,
        "pt" => 96.0 / 72.0,
        "in" => 96.0,
        "cm" => 96.0 / 2.54,
        "mm" => 96.0 / 25.4,
        "em" | "rem" => 16.0,
        _ => return None,
    };
    Some(number.parse::<f32>().ok()? * unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn later_declarations_decide_a_border() {
        let left = |style: &str| Style(style.to_owned()).border("left");
        assert_eq!(left("border:1px solid; border-left-width:3pt"), 40);
        assert_eq!(left("border-left:1px solid; border:none"), 0);
        assert_eq!(left("border-style:none double; border-width:1px"), 20);
        assert_eq!(left("border-left:0 solid red; border-right:solid"), 0);
    }

    #[test]
    fn a_tag_has_the_style_of_its_classes_under_its_own() {
        let mut classes = Classes::default();
        classes.add("<!-- /* a.b */ td.x, .y { display: none } p .z { display: none } -->");
        let is_hidden = |tag: &str| {
            classes
                .style(&Tag::new("td", tag))
                .says(&["display"], "none")
        };
        assert!(is_hidden("class='w x'") && is_hidden("class=y"));
        assert!(!is_hidden("class=z") && !is_hidden("class=x style=display:inline"));
    }
}
