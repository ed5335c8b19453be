//! The words that tables use for levels, edges and state.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::meaning::{Meaning, Vocabulary};

/// Each meaning's spellings, in lower case and without spaces, hyphens, dots and apostrophes.
type Spellings = &'static [(Meaning, &'static str)];

#[rustfmt::skip]
const PLAIN: Spellings = &[
    (Meaning::Level(true), "1 h hi high vcc vdd logic1 logichigh highlevel 1b1 ⊤"),
    (Meaning::Level(false), "0 l lo low gnd vss logic0 logiclow lowlevel 1b0 ⊥"),
    (Meaning::Switch(true), "on"),
    (Meaning::Switch(false), "off"),
    (Meaning::Truth(true), "t true"),
    (Meaning::Truth(false), "f false"),
    (Meaning::Verb(true), "set"),
    (Meaning::Verb(false), "clear reset"),
    (Meaning::Edge(true), "↑ ⬆ ⇑ ↗ ⭡ _/ _/‾ _/¯ rise rising risingedge posedge positiveedge \
        l→h l>h ltoh lowtohigh 0→1 0>1 0to1"),
    (Meaning::Edge(false), "↓ ⬇ ⇓ ↘ ⭣ \\_ ‾_ ¯_ fall falling fallingedge negedge negativeedge \
        h→l h>l htol hightolow 1→0 1>0 1to0"),
    (Meaning::Any, "x × ✕ dontcare donotcare any irrelevant immaterial 1bx"),
    (Meaning::Either, "horl lorh h/l l/h h,l l,h 0or1 1or0 0/1 1/0 0,1 1,0 highorlow loworhigh \
        high/low low/high either"),
    (Meaning::Floating, "z hiz highz highimpedance hiimpedance highimp tristate tristated 3state \
        threestate highimpedancestate 1bz"),
    (Meaning::Open, "open float floating unconnected"),
    (Meaning::Hold, "hold holdstate nochange unchanged nc n/c noch previousstate previous \
        laststate keep memory"),
    (Meaning::Toggle, "toggle toggles"),
    (Meaning::Undefined, "? undefined undetermined indeterminate invalid forbidden forbiddenstate \
        notallowed unknown"),
    (Meaning::Default, "others other otherwise default else allothers allother anyother \
        allothercombinations othercombinations"),
    (Meaning::Ditto, "\" 〃 ″ ^ ditto"),
    (Meaning::AsAbove, "asabove sameasabove abovecombinations"),
];

/// For each meaning: English, Chinese, Japanese, German, French, then Spanish and Portuguese.
#[rustfmt::skip]
const WIDE: Spellings = &[
    (Meaning::Level(true), "vih voh v+ +v vs vs+ vio vlogic logicone logical1 logicalhigh \
        高 高电平 高電平 高电位 高電位 逻辑高 邏輯高 \
        ハイ ハイレベル hレベル highレベル 高レベル \
        hoch highpegel hpegel \
        haut haute niveauhaut étathaut etathaut \
        alto alta nivelalto nívelalto"),
    (Meaning::Level(false), "vil vol 0v ground logiczero logical0 logicallow \
        低 低电平 低電平 低电位 低電位 逻辑低 邏輯低 \
        ロー ロウ ローレベル ロウレベル lレベル lowレベル 低レベル \
        niedrig tief lowpegel lpegel \
        bas basse niveaubas étatbas etatbas \
        bajo baja nivelbajo baixo baixa nívelbaixo nivelbaixo"),
    (Meaning::Switch(true), "开 開 オン an ein allumé allumée marche encendido encendida \
        ligado ligada aceso acesa"),
    (Meaning::Switch(false), "关 關 オフ aus éteint éteinte arrêt apagado apagada \
        desligado desligada"),
    (Meaning::Truth(true), "真 w wahr v vrai verdadero verdadeiro"),
    (Meaning::Truth(false), "假 偽 falsch faux falso"),
    (Meaning::Edge(true), "上升沿 上升 上升緣 立ち上がり 立上り 立ち上がりエッジ \
        steigendeflanke positiveflanke frontmontant \
        flancodesubida flancoascendente bordadesubida"),
    (Meaning::Edge(false), "下降沿 下降 下降緣 立ち下がり 立下り 立ち下がりエッジ \
        fallendeflanke negativeflanke frontdescendant \
        flancodebajada flancodescendente bordadedescida"),
    (Meaning::Any, "anyvalue anylevel anystate dontcares doesntmatter doesnotmatter d/c ignored \
        任意 任意值 任意电平 任意電平 无关 無關 无关项 不关心 \
        ドントケア 無関係 不問 \
        beliebig egal \
        indifférent indifferent quelconque peuimporte \
        indiferente cualquiera cualquiervalor noimporta irrelevante qualquer qualquervalor \
        nãoimporta naoimporta tantofaz"),
    (Meaning::Either, "vihorvil vilorvih vih/vil vil/vih 高或低 低或高 高/低 低/高 \
        hまたはl lまたはh hoderl loderh 0oder1 0ou1 0o1"),
    (Meaning::Floating, "高阻 高阻态 高阻態 高阻抗 ハイインピーダンス 高インピーダンス \
        hochohmig hauteimpédance hauteimpedance altaimpedancia altaimpedância"),
    (Meaning::Open, "noconnect noconnection notconnected leftopen leftfloating \
        悬空 懸空 浮空 オープン 開放 offen flottant flotante flutuante"),
    (Meaning::Hold, "保持 不变 不變 保持不变 保持不變 维持 変化なし 変化しない 不変 前の状態 前の状態を保持 \
        speichern halten unverändert keineänderung \
        mémoire mémorisation maintien inchangé inchangée pasdechangement \
        sincambio sincambios nocambia memoria mantiene memória mantém mantem semmudança nãomuda"),
    (Meaning::Toggle, "翻转 翻轉 反転 トグル toggeln wechseln kippen basculement bascule \
        conmuta conmutación basculación comuta alterna"),
    (Meaning::Undefined, "不定 不确定 不確定 不允许 非法 未定义 未定義 \
        undefiniert unbestimmt verboten unzulässig \
        indéfini indéterminé interdit \
        indefinido indeterminado prohibido proibido inválido"),
    (Meaning::Ditto, "同上 idem dito"),
    (Meaning::Default, "其他 其它 其余 その他 上記以外 sonst sonstige andere autres sinon \
        otros otras outros outras"),
];

type Index = LazyLock<HashMap<&'static str, Meaning>>;

static PLAIN_INDEX: Index = LazyLock::new(|| index(PLAIN));
static WIDE_INDEX: Index = LazyLock::new(|| index(WIDE));

fn index(spellings: Spellings) -> HashMap<&'static str, Meaning> {
    let words = |&(meaning, words): &(Meaning, &'static str)| {
        words.split(' ').map(move |word| (word, meaning))
    };
    spellings.iter().flat_map(words).collect()
}

/// The meaning of `text`, which has neither footnote marks nor a remark.
pub fn meaning(text: &str, vocabulary: Vocabulary) -> Meaning {
    match plain(text) {
        Meaning::Other if vocabulary == Vocabulary::Wide => wide(text).unwrap_or(Meaning::Other),
        meaning => meaning,
    }
}

fn plain(text: &str) -> Meaning {
    if text.chars().all(is_dash) {
        return Meaning::Dash;
    }
    if text.chars().all(|character| ".…⋮⋯·•: ".contains(character)) {
        return Meaning::Ellipsis;
    }
    let Some(key) = key(text) else {
        return Meaning::Other;
    };
    if let Some(&meaning) = PLAIN_INDEX.get(key.as_str()) {
        meaning
    } else if key.ends_with("above") && (key.starts_with("inver") || key.starts_with("complement"))
    {
        Meaning::InverseOfAbove
    } else if key.ends_with("asabove") && text.split(' ').count() <= 3 {
        Meaning::AsAbove
    } else if lists_all_but_an_edge(text) {
        Meaning::Either
    } else {
        Meaning::Other
    }
}

fn wide(text: &str) -> Option<Meaning> {
    if let Some(level) = with_a_point(text) {
        return Some(Meaning::Level(level));
    }
    // `VDD-1` is a voltage.
    if text.contains(is_dash) && text.contains(|character: char| character.is_ascii_digit()) {
        return None;
    }
    // A subscript has become an underscore.
    let key = key(text)?.replace('_', "");
    WIDE_INDEX
        .get(key.as_str())
        .copied()
        .or_else(|| rail(&key).map(Meaning::Level))
}

fn is_dash(character: char) -> bool {
    matches!(character, '-' | '‐'..='―' | '−')
}

/// `text` as the spellings are listed. `None` for `-1`, `1.` and `X'`, which are not values.
fn key(text: &str) -> Option<String> {
    const AS_EMOJI: char = '\u{FE0F}';
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return Some(text.to_lowercase());
    }
    let is_ignored = |character: char| {
        is_dash(character) || matches!(character, ' ' | '.' | '\'' | '’' | AS_EMOJI)
    };
    let mut key = text.to_lowercase();
    key.retain(|character| !is_ignored(character));
    let unquoted = text.trim_matches(['"', '\'', '“', '”']);
    let mut shown = unquoted.chars().filter(|&character| character != AS_EMOJI);
    let has_more = shown.nth(1).is_some();
    let is_primed =
        text.strip_suffix('\'') == Some(unquoted) && !matches!(unquoted, "H" | "L" | "0" | "1");
    if key.chars().count() == 1 && (has_more || is_primed) {
        return None;
    }
    Some(if unquoted.len() == 1 {
        unquoted.to_lowercase()
    } else {
        key
    })
}

/// `0.0` and `1.00`, as a data frame saves levels.
fn with_a_point(text: &str) -> Option<bool> {
    let (whole, fraction) = text.split_once('.')?;
    let is_whole = !fraction.is_empty() && fraction.bytes().all(|digit| digit == b'0');
    (is_whole && matches!(whole, "0" | "1")).then_some(whole == "1")
}

/// The level of a supply such as `AVDD`, `VCCIO` or `DGND`.
fn rail(key: &str) -> Option<bool> {
    const RAILS: [(&str, bool); 4] = [("vdd", true), ("vcc", true), ("vss", false), ("gnd", false)];
    let name = ["io", "a", "d", "p"]
        .into_iter()
        .find_map(|domain| key.strip_prefix(domain))
        .unwrap_or(key);
    RAILS.into_iter().find_map(|(rail, level)| {
        let suffix = name.strip_prefix(rail)?;
        (suffix.len() <= 1 && suffix.bytes().all(|byte| byte.is_ascii_alphanumeric())
            || suffix == "io")
            .then_some(level)
    })
}

/// `L, H, ↓`: whatever the clock does but its active edge.
fn lists_all_but_an_edge(text: &str) -> bool {
    let parts = || {
        text.split([',', ' ', '/'])
            .filter(|part| !matches!(*part, "" | "or"))
    };
    let has = |signs: [&str; 2]| parts().any(|part| signs.contains(&part));
    !text.is_ascii()
        && parts().count() == 3
        && has(["L", "0"])
        && has(["H", "1"])
        && has(["↑", "↓"])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_word_has_two_meanings() {
        let mut words: Vec<_> = PLAIN
            .iter()
            .chain(WIDE)
            .flat_map(|(_, words)| words.split(' '))
            .collect();
        words.sort_unstable();
        assert!(words.windows(2).all(|pair| pair[0] != pair[1]));
    }

    #[test]
    fn every_listed_word_can_be_found() {
        for (expected, words) in PLAIN.iter().chain(WIDE) {
            for word in words.split(' ') {
                assert_eq!(meaning(word, Vocabulary::Wide), *expected, "{word}");
            }
        }
    }

    #[test]
    fn wide_words_are_not_plain() {
        for (text, level) in [
            ("V_IH", true),
            ("AVDD", true),
            ("VCC IO", true),
            ("DGND", false),
            ("0.0", false),
            ("1.00", true),
            ("Niveau bas", false),
        ] {
            assert_eq!(meaning(text, Vocabulary::Plain), Meaning::Other, "{text}");
            assert_eq!(
                meaning(text, Vocabulary::Wide),
                Meaning::Level(level),
                "{text}"
            );
        }
    }

    #[test]
    fn part_of_a_word_is_not_enough() {
        for text in [
            "-1", "1.", "X'", "1.05", "10.0", "VDD/2", "VCC-0.5", "1.0 V", "VPP", "Higher",
        ] {
            assert_eq!(meaning(text, Vocabulary::Wide), Meaning::Other, "{text}");
        }
    }
}
