use crate::compile::compile;
use crate::model::source::Source;
use crate::model::typing::Value;
use crate::options::Options;
use crate::testing::compiled;

/// The values of a column `heading` with two `cells`, or the first error's line and message.
fn values(heading: &str, cells: [&str; 2], flags: &[&str]) -> Result<Vec<Value>, (usize, String)> {
    let [low, high] = cells;
    let text = format!("| A | {heading} |\n|---|---|\n| L | {low} |\n| H | {high} |");
    let source = Source::new(None, &text);
    let mut options = Options::default();
    for flag in flags {
        let (key, value) = flag.split_once(' ').unwrap();
        options.set(key, value).unwrap();
    }
    let compiled = compile(&source, &options).map_err(|failure| {
        let error = &failure.errors[0];
        let line = error.span().map_or(0, |span| source.line_of(span.start));
        (line, error.message.clone())
    })?;
    let label = &compiled.table.labels[0];
    let value = |text| label.typing.values[text].clone();
    Ok(label.texts.iter().map(value).collect())
}

fn integers(numbers: [i128; 2]) -> Result<Vec<Value>, (usize, String)> {
    let value = |number: i128| Value::Integer {
        is_negative: number < 0,
        magnitude: number.unsigned_abs(),
    };
    Ok(numbers.map(value).into())
}

#[test]
fn units_are_converted_exactly() {
    let flags = ["type R=i32", "unit R=mV"];
    assert_eq!(
        values("R", ["±6.144 V", "−2000 µV"], &flags),
        integers([6144, -2])
    );
    assert_eq!(
        values("R (V)", ["0.256", "5 mV"], &flags),
        integers([256, 5])
    );
    assert_eq!(values("R", ["0", "1/8 V"], &flags), integers([0, 125]));
    let flags = ["type R=u32", "unit R=ohm"];
    assert_eq!(
        values("R (Ω)", ["100", "4.7k"], &flags),
        integers([100, 4700])
    );
}

#[test]
fn an_integer_reaches_both_ends_of_its_type() {
    assert_eq!(
        values("R", ["-128", "127"], &["type R=i8"]),
        integers([-128, 127])
    );
}

#[test]
fn bare_digits_may_have_a_radix() {
    assert_eq!(
        values("R (hex)", ["48", "4A"], &["type R=u8"]),
        integers([72, 74])
    );
    let flags = ["type R=u8", "radix R=2"];
    assert_eq!(values("R", ["010", "110"], &flags), integers([2, 6]));
}

#[test]
fn only_floats_round() {
    let expected = [0.1_f32, 2.0 / 3.0].map(|value| Value::Float(value.to_bits().into()));
    assert_eq!(
        values("R", ["0.1", "2/3"], &["type R=f32"]),
        Ok(expected.into())
    );
}

#[test]
fn a_wrong_cell_is_an_error_at_its_row() {
    for (cells, flags, expected) in [
        (["1", "256"], &["type R=u8"][..], "its range is 0 to 255"),
        (["1", "-1"], &["type R=u8"], "its range is 0 to 255"),
        (["1", "2.5"], &["type R=u8"], "not a whole number"),
        (["1", "1e39"], &["type R=f32"], "out of range"),
        (["1", "1e-50"], &["type R=f32"], "out of range"),
        (["1", "Off"], &["type R=u8"], "not a number"),
        (["1", "010"], &["type R=u8"], "radix"),
        (["a", "bc"], &["type R=char"], "not one character"),
        (["1 Hz", "2 kHz"], &["type R=u8"], "mixes units"),
        (["1 Hz", "2"], &["type R=u8"], "mixes units"),
        (
            ["1 V", "2 A"],
            &["type R=u8", "unit R=V"],
            "cannot be given",
        ),
        (["1 V", "2"], &["type R=u8", "unit R=V"], "cannot be given"),
        (["Fast", "Slow"], &["variant Slow=Fast"], "would both be"),
    ] {
        let (line, message) = values("R", cells, flags).unwrap_err();
        assert!(line == 4 && message.contains(expected), "{line}: {message}");
    }
}

#[test]
fn an_option_that_fits_nothing_is_an_error() {
    for (flag, expected) in [
        ("type Rate=u8", "no column `Rate`"),
        ("type R=bool", "not `bool`"),
        ("unit R=V", "no type of number"),
        ("variant Slew=S", "has the text `Slew`"),
    ] {
        let (_, message) = values("R", ["Fast", "Slow"], &[flag]).unwrap_err();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_typed_column_is_not_taken_for_levels_beside_named_inputs() {
    let table = "| Strap | Out |\n|---|---|\n| Red | 0 |\n| Blue | 5 V |";
    let table = compiled(table, &[("input", "Strap"), ("type", "Out=u8")]).table;
    assert_eq!(table.labels[0].texts, ["0", "5 V"]);
}

#[test]
fn numbers_are_names_in_an_input_that_has_an_enum() {
    let table = "| Gain | Y |\n|---|---|\n| 1 | L |\n| 8 | H |\n| 64 | H |";
    let table = compiled(table, &[("input", "Gain"), ("type", "Gain=Gain")]).table;
    assert_eq!(
        table.inputs[0].choices.as_ref().unwrap().names,
        ["1", "8", "64"]
    );
}

#[test]
fn texts_name_the_variants_of_the_users_enum() {
    let flags = ["type R=my::Step", "variant 1/2 step=Half"];
    let expected = ["Full", "Half"].map(|name| Value::Variant(name.into()));
    assert_eq!(
        values("R", ["Full step*", "1/2 step"], &flags),
        Ok(expected.into())
    );
}

#[test]
fn a_suffix_is_a_unit_where_the_column_has_such_a_unit() {
    let numbers = |heading: &str, cells, unit: &str| {
        let flags = [
            format!("type {heading}=u32"),
            format!("unit {heading}={unit}"),
        ];
        let flags: Vec<&str> = flags
            .iter()
            .take(1 + usize::from(!unit.is_empty()))
            .map(String::as_str)
            .collect();
        let magnitude = |value| match value {
            Value::Integer { magnitude, .. } => magnitude,
            other => panic!("{other:?}"),
        };
        values(heading, cells, &flags)
            .map(|values| values.into_iter().map(magnitude).collect::<Vec<_>>())
            .map_err(|(_, message)| message)
    };
    assert_eq!(numbers("Timeout (h)", ["12h", "24h"], ""), Ok(vec![12, 24]));
    assert_eq!(numbers("Address (h)", ["12h", "24h"], ""), Ok(vec![18, 36]));
    assert_eq!(numbers("Level", ["49h", "4Ah"], ""), Ok(vec![73, 74]));
    assert_eq!(
        numbers("Cell", ["500mAh", "2Ah"], "mAh"),
        Ok(vec![500, 2000])
    );
    assert_eq!(numbers("Capacity", ["1Ah", "2Ah"], ""), Ok(vec![1, 2]));
    assert_eq!(
        numbers("Range (V)", ["256 (mV)", "2"], "mV"),
        Ok(vec![256, 2000])
    );
    for (heading, cells, cause) in [
        ("Wait", ["30 min", "2h"], "mixes units"),
        ("Cell", ["1Ah", "2Ah"], "may mark a hexadecimal number"),
        ("Value (h)", ["10h", "20h"], "may mark a hexadecimal number"),
        ("Size (KB)", ["512", "1M"], "in thousands or in 1,024s"),
        ("Cycles", ["4", "24/12"], "two numbers"),
    ] {
        assert!(
            numbers(heading, cells, "").unwrap_err().contains(cause),
            "{heading}"
        );
    }
}

#[test]
fn a_comma_is_no_thousands_sign_where_semicolons_part_the_cells() {
    let mut options = Options::default();
    options.set("type", "Size=u16").unwrap();
    let read = |text: &str| compile(&Source::new(None, text), &options);
    assert!(read("A\tSize\nL\t512\nH\t1,024").is_ok());
    let failure = read("A;Size\nL;512\nH;1,024").err().unwrap();
    assert!(failure.errors[0].message.contains("decimal sign"));
}
