//! Takes Markdown, HTML and LaTeX markup out of a cell. What is not known as markup stays.

mod brackets;
pub mod html;
mod latex;
mod markdown;
mod signs;

use std::borrow::Cow;

pub use brackets::{balanced, braced};
use html::{Classes, Look, Token};
pub use signs::{LINE_BREAK, OVERBAR, RAISED_LETTERS, SUPERSCRIPTS, raised, single_spaced};
use signs::{barred, lowered};

/// Longer texts are prose, and looking for closing marks in them would take quadratic time.
const LONGEST: usize = 2000;
const DEEPEST: usize = 8;
/// What reStructuredText puts between a role and the word that it is part of.
const NO_SPACE: &str = "\\ ";
const FALLING_EDGE: &str = "\\_";

/// The text as it would be shown, with single spaces.
pub fn clean(raw: &str) -> Cow<'_, str> {
    if raw.bytes().all(|byte| byte.is_ascii_alphanumeric()) || raw == FALLING_EDGE {
        return raw.into();
    }
    let shown = if raw.len() > LONGEST {
        raw.to_owned()
    } else {
        Renderer::default().render(raw)
    };
    single_spaced(&shown).into()
}

/// What some markup shows, and the text that follows it.
type Shown<'a> = Option<(String, &'a str)>;

#[derive(Clone, Copy, Default)]
struct Renderer {
    is_math: bool,
    depth: usize,
}

impl Renderer {
    fn render(self, mut rest: &str) -> String {
        if self.depth > DEEPEST {
            return rest.to_owned();
        }
        let mut out = String::new();
        while let Some(first) = rest.chars().next() {
            if let Some((shown, after)) = self.markup(rest, &out) {
                out += &shown;
                rest = after;
            } else {
                out.push(first);
                rest = &rest[first.len_utf8()..];
            }
        }
        out
    }

    fn inner(self, text: &str, is_math: bool) -> String {
        let depth = self.depth + 1;
        Self { is_math, depth }.render(text)
    }

    /// What a pair of marks encloses, as text.
    fn text<'a>(self, (inside, after): (&str, &'a str)) -> (String, &'a str) {
        (self.inner(inside, false), after)
    }

    /// What a pair of marks encloses, as a formula.
    fn math<'a>(self, (inside, after): (&str, &'a str)) -> (String, &'a str) {
        (self.inner(inside, true), after)
    }

    /// The markup that `text` starts with, where it follows `before`.
    fn markup<'a>(self, text: &'a str, before: &str) -> Shown<'a> {
        let group = || braced(&text[1..]).map(|group| self.math(group));
        let script = || markdown::script(text).map(|(inside, after)| (inside.to_owned(), after));
        let is_attached = !self.is_math && before.ends_with(|last: char| last != ' ');
        let starts_word = !self.is_math && !before.ends_with(char::is_alphanumeric);
        match text.as_bytes() {
            [b'\\', b' ', b':', ..] if !self.is_math => self.role(&text[NO_SPACE.len()..]),
            [b':', ..] => self.role(text),
            [b'\\', ..] => self.escape(&text[1..]),
            [b'`', ..] => {
                markdown::code(text).map(|(code, after)| (code.replace("\\|", "|"), after))
            }
            [b'$', ..] => markdown::formula(text).map(|formula| self.math(formula)),
            [b'<', ..] => self.element(text),
            [b'&', ..] => html::reference(text),
            [b'_', b'{', ..] => styled(group(), lowered),
            [b'^', b'{', ..] => styled(group(), raised),
            [b'!' | b'~', b'{', ..] => styled(group(), barred),
            // As for HTML's element, the marks stay, so that struck text is no value.
            [b'~', b'~', ..] => styled(
                markdown::enclosed(text, "~~").map(|struck| self.text(struck)),
                |struck| format!("<del>{struck}</del>"),
            ),
            [b'~', ..] if is_attached => styled(script(), lowered),
            [b'^', ..] if is_attached => styled(script(), raised),
            [b'{' | b'}', ..] if self.is_math => Some((String::new(), &text[1..])),
            [b'*', b'*', next, ..] if !self.is_math && next.is_ascii_alphanumeric() => {
                markdown::emphasis(text).map(|emphasis| self.text(emphasis))
            }
            // Part of a run of marks is no mark.
            [b'*' | b'_' | b'\'', ..] if starts_word && !before.ends_with(&text[..1]) => {
                markdown::emphasis(text).map(|emphasis| self.text(emphasis))
            }
            [b'!', b'[', ..] => markdown::image(text).map(|image| self.text(image)),
            [b'[', ..] if !before.ends_with(char::is_alphanumeric) || text.contains('/') => {
                markdown::link(text).map(|link| self.text(link))
            }
            _ => None,
        }
    }

    /// `text` follows a backslash.
    fn escape(self, text: &str) -> Shown<'_> {
        let after = text.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
        let command = &text[..text.len() - after.len()];
        let argument = || {
            let argument = braced(after).or_else(|| after.trim_start().split_at_checked(1));
            argument.map(|argument| self.math(argument))
        };
        match command {
            "" if self.is_math && text.starts_with([' ', ',', ';', '!', '\\']) => {
                Some((" ".to_owned(), &text[1..]))
            }
            "" if text.starts_with(|sign: char| sign.is_ascii_punctuation()) => {
                Some((text[..1].to_owned(), &text[1..]))
            }
            "overline" | "bar" => styled(argument(), barred),
            "textsubscript" => styled(argument(), lowered),
            "textsuperscript" => styled(argument(), raised),
            _ if latex::PLAIN_COMMANDS.contains(&command) => {
                Some(self.math(braced(after).unwrap_or(("", after))))
            }
            _ => latex::sign(command).map(|sign| (sign.to_owned(), after)),
        }
    }

    fn element(self, text: &str) -> Shown<'_> {
        let (token, after) = html::first_token(text)?;
        let name = match &token {
            Token::Comment => return Some((String::new(), after)),
            // As in `A<B or A>C`.
            Token::Start(tag) if tag.has_attributes() && !tag.has_values() => return None,
            Token::Start(tag) => &tag.name,
            Token::End(name) => name,
            Token::Text(_) => return None,
        };
        if let Token::Start(tag) = &token
            && let look = Look::of(tag, &Classes::default())
            && look != Look::default()
        {
            let (inside, after) = element_content(name, after)?;
            return Some((look.apply(self.inner(inside, look.is_math)), after));
        }
        let gap = if html::is_block(name) { LINE_BREAK } else { "" };
        html::is_known(name).then(|| (gap.to_owned(), after))
    }

    /// reStructuredText's `` :sub:`0` ``.
    fn role(self, text: &str) -> Shown<'_> {
        let (role, rest) = text[1..].split_once(':')?;
        let (inside, after) = markdown::enclosed(rest, "`")?;
        let shown = match role {
            "sub" | "subscript" => lowered(inside),
            "sup" | "superscript" => raised(inside),
            "overline" => barred(inside),
            "math" => self.inner(inside, true),
            "code" | "literal" | "strong" | "emphasis" => inside.to_owned(),
            _ => return None,
        };
        Some((shown, after.strip_prefix(NO_SPACE).unwrap_or(after)))
    }
}

/// What `text` has up to the end tag of the element `name` that it is in, and what follows that.
fn element_content<'a>(name: &str, text: &'a str) -> Option<(&'a str, &'a str)> {
    let mut depth: usize = 1;
    for (token, bytes) in html::tokens(&html::without_false_tags(text)) {
        match token {
            Token::Start(tag) if tag.name == name => depth += 1,
            Token::End(own) if own == name => depth -= 1,
            _ => {}
        }
        if depth == 0 {
            return text.get(..bytes.start).zip(text.get(bytes.end..));
        }
    }
    None
}

/// `text` written so that [`clean`] leaves it as it is.
pub fn literal(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_ascii_punctuation() {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

fn styled(shown: Shown<'_>, style: fn(&str) -> String) -> Shown<'_> {
    shown.map(|(text, after)| (style(&text), after))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn shows(cases: &[(&str, &str)]) {
        for (raw, shown) in cases {
            assert_eq!(clean(raw), *shown, "{raw}");
        }
    }

    #[test]
    fn markdown() {
        shows(&[
            ("**H**  or\n_L_", "H or L"),
            ("`a \\| *b*`", "a | *b*"),
            ("[Idle](#idle)", "Idle"),
            ("[`Run`](Self::Run) [it][1] [`Stop`]", "Run it Stop"),
            ("[a](x_(y) 'z') ![↑](up.png)", "a ↑"),
            ("Q~0~ x^2^", "Q_0 x²"),
            ("**Q**n S**1** a__b__c", "Qn S1 a__b__c"),
            ("~~10~~ 11", "<del>10</del> 11"),
        ]);
    }

    #[test]
    fn html() {
        shows(&[
            ("<b>Q</b><sub>n</sub><br>a&lt;b", "Q_n a<b"),
            (
                "<span style='text-decoration:overline'>E1</span>",
                "E\u{305}1",
            ),
        ]);
    }

    #[test]
    fn html_is_tokenised_and_its_styles_are_read() {
        shows(&[
            ("<span title='a > b'>1</span><!-- 0 -->", "1"),
            ("&#150; &ne; &notes; &bogus;", "– ≠ &notes; &bogus;"),
            ("<span style='border-top:none'>A</span>", "A"),
            (
                "<span style='border-top:1px solid'><span>A</span>B</span>",
                "A\u{305}B\u{305}",
            ),
            ("<s>1</s>0", "<del>1</del>0"),
        ]);
    }

    #[test]
    fn restructured_text() {
        shows(&[("Q\\ :sub:`0` :math:`\\bar{E}` ``H``", "Q_0 E\u{305} H")]);
    }

    #[test]
    fn a_literal_is_left_as_it_is() {
        let text = "*a* <b> &lt; `c` $d$";
        assert_eq!(clean(&literal(text)), text);
    }

    #[test]
    fn latex() {
        shows(&[
            ("$\\overline{\\mathrm{E}}_{1}$", "E\u{305}_1"),
            ("\\textbf{$\\uparrow$}", "↑"),
        ]);
    }

    #[test]
    fn what_only_looks_like_markup_stays() {
        for text in [
            "\\_",
            "A<B or A>C",
            "D[3][0]",
            "[1][2]",
            "[7:0](hex)",
            "<reserved>",
            "$10-$1F",
            "a_b_c",
            "D[3](1)",
            "H*",
            "**",
            "R&D",
        ] {
            assert_eq!(clean(text), text);
        }
    }
}
