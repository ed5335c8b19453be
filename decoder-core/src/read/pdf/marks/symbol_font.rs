//! The encoding of the font Symbol, which files often leave in the private use area.

/// From code 0x20.
const LOW: &str = " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾\
    αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
/// From code 0xA1.
const HIGH: &str = "ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓";

pub fn character(code: u8) -> Option<char> {
    match code {
        0x20..=0x7E => LOW.chars().nth(usize::from(code - 0x20)),
        0xA1.. => HIGH.chars().nth(usize::from(code - 0xA1)),
        _ => None,
    }
}

#[cfg(feature = "picture")]
pub fn code(wanted: char) -> Option<u8> {
    (0..=u8::MAX).find(|&code| character(code) == Some(wanted))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_are_those_of_the_standard() {
        let codes = [0x2D, 0x53, 0x57, 0x6D, 0x7E, 0xAD, 0xAF, 0xB4, 0xC5, 0xDF];
        let text: Option<String> = codes.into_iter().map(character).collect();
        assert_eq!(text.unwrap(), "−ΣΩμ∼↑↓×⊕⇓");
        assert_eq!(character(0xFF), None);
    }
}
