//! The parts' ratings and static characteristics: samples of each, and laws that a slip would break.

use std::fmt::Debug;

use truth_decoder::chips::*;

const SHEETS: [Datasheet; 11] = [
    Hc4543::DATASHEET,
    Hct4543::DATASHEET,
    Cd4543b::DATASHEET,
    Mc14543b::DATASHEET,
    Mc14544b::DATASHEET,
    Hcf4054b::DATASHEET,
    Hcf4055b::DATASHEET,
    Hcf4056b::DATASHEET,
    Hcf4054b::HCC_DATASHEET,
    Hcf4055b::HCC_DATASHEET,
    Hcf4056b::HCC_DATASHEET,
];

/// The limit of the last row for `supply`.
fn limit<T: Copy>(rows: &[Characteristic<T>], supply: i32, temperature: i16) -> Option<T> {
    let is_wanted = |row: &&Characteristic<T>| row.conditions.supply.contains(Millivolts(supply));
    rows.iter().rfind(is_wanted)?.limit(Celsius(temperature))
}

#[test]
fn a_pin_is_found_by_its_vendors_name_too() {
    assert_eq!(
        ["VCC", "GND", "D0", "D3", "Qf"].map(|name| Hct4543::DATASHEET.pin(name)),
        [16, 8, 5, 4, 15].map(Some)
    );
    assert_eq!(Cd4543b::DATASHEET.pin("BLANKING"), Some(7));
    assert_eq!(Cd4543b::DATASHEET.pin("VCC"), None);
    assert_eq!(Hcf4055b::DATASHEET.pin("2^3"), Some(4));
    for sheet in SHEETS {
        assert_eq!(sheet.pins.len(), sheet.vendor_pins.len());
        for names in [sheet.pins, sheet.vendor_pins] {
            for (number, name) in (1..).zip(names) {
                assert_eq!(sheet.pin(name), Some(number), "{}", sheet.name);
            }
        }
    }
}

#[test]
fn ratings_differ_by_vendor_and_grade() {
    let most = |sheet: Datasheet| sheet.ratings.map(|own| own.supply.max.0 / 1000);
    let expected = [20, 18, 18, 18, 18, 18, 20, 20, 20].map(Some);
    assert_eq!(SHEETS.map(most)[..2], [None; 2]);
    assert_eq!(SHEETS.map(most)[2..], expected);
    let motorola = Mc14544b::DATASHEET.ratings.unwrap();
    assert_eq!(motorola.output_current, Some(Nanoamperes(10_000_000)));
    assert_eq!(motorola.output_power, Nanowatts(70_000_000));
    // Its datasheet says that the derating ends at 200 mW.
    let ratings = Cd4543b::DATASHEET.ratings.unwrap();
    let derating = ratings.deratings[0];
    let fall = derating.per_degree.0 * u64::try_from(125 - derating.above.0).unwrap();
    assert_eq!(ratings.package_power.0 - fall, 200_000_000);
}

#[test]
fn a_limit_is_found_by_temperature_and_never_interpolated() {
    let high = Hc4543::DATASHEET.characteristics.output_high;
    assert_eq!(
        [25, 70, 110, 126].map(|temperature| limit(high, 4500, temperature).map(|own| own.0)),
        [Some(3980), Some(3840), Some(3700), None]
    );
    let sink = Cd4543b::DATASHEET.characteristics.sink_current;
    assert_eq!(
        [-40, 25, 70, 85].map(|temperature| limit(sink, 5000, temperature).map(|own| own.0)),
        [Some(610_000), Some(510_000), None, Some(420_000)]
    );
    let at_rest = |sheet: Datasheet| limit(sheet.characteristics.quiescent_current, 10_000, 25);
    assert_eq!(at_rest(Hcf4056b::DATASHEET), Some(Nanoamperes(40_000)));
    assert_eq!(at_rest(Hcf4056b::HCC_DATASHEET), Some(Nanoamperes(10_000)));
}

/// The typical value keeps every limit, and the hottest limit is the loosest.
fn assert_orderly<T: Copy + Debug>(
    sheet: Datasheet,
    rows: &[Characteristic<T>],
    keeps: fn(&T, &T) -> bool,
) {
    let supplies = rows.iter().map(|row| row.conditions.supply.min);
    assert!(supplies.is_sorted(), "{}", sheet.name);
    for row in rows {
        let hottest = row.limit(sheet.temperature.max);
        for (range, limit) in row.limits() {
            let is_in_range = [range.min, range.max].map(|end| sheet.temperature.contains(end));
            let is_kept = row.typical.is_none_or(|typical| keeps(&typical, &limit));
            let is_no_looser = hottest.is_none_or(|hottest| keeps(&limit, &hottest));
            let holds = is_in_range == [true; 2] && is_kept && is_no_looser;
            assert!(holds, "{} {row:?}", sheet.name);
        }
    }
}

#[test]
fn every_row_is_in_order() {
    for sheet in SHEETS {
        let all = sheet.characteristics;
        assert_orderly(sheet, all.output_high, PartialOrd::ge);
        assert_orderly(sheet, all.output_low, PartialOrd::le);
        assert_orderly(sheet, all.source_current, PartialOrd::ge);
        assert_orderly(sheet, all.sink_current, PartialOrd::ge);
        assert_orderly(sheet, all.quiescent_current, PartialOrd::le);
        assert_orderly(sheet, all.input_current, PartialOrd::le);
    }
}

#[test]
fn an_input_has_a_capacitance_and_on_the_hct_a_load() {
    let typical = Hc4543::DATASHEET.input_capacitance.typical;
    assert_eq!(typical, Some(Femtofarads(3500)));
    let most = Hcf4054b::DATASHEET.input_capacitance.max;
    assert_eq!(most, Some(Femtofarads(7500)));
    let added = |sheet: Datasheet, pin| sheet.additional_current(pin, Celsius(85));
    // 450 µA × 1.5, × 0.5, × 0.5 and × 1
    assert_eq!(
        ["LD", "D", "D3", "D0"].map(|pin| added(Hct4543::DATASHEET, pin)),
        [675_000, 225_000, 225_000, 450_000].map(|current| Some(Nanoamperes(current)))
    );
    assert_eq!(added(Hct4543::DATASHEET, "Qa"), None);
    assert_eq!(added(Hc4543::DATASHEET, "LD"), None);
}

#[test]
fn a_delay_grows_with_temperature_where_a_coefficient_is_given() {
    let delay = |sheet: Datasheet, temperature| {
        let delay = sheet.delay_at(Nanoseconds(650), Celsius(temperature));
        delay.map(|delay| delay.0)
    };
    // 650 ns × (1 − 0.003 × 65) = 523.25 ns, and 650 ns × (1 + 0.003 × 60) = 767 ns
    assert_eq!(
        [-40, 25, 85, 86].map(|temperature| delay(Hcf4056b::DATASHEET, temperature)),
        [Some(523), Some(650), Some(767), None]
    );
    assert_eq!(delay(Hcf4056b::HCC_DATASHEET, 125), Some(845));
    assert_eq!(delay(Mc14543b::DATASHEET, 85), None);
}

#[test]
fn the_drivers_default_times_cover_the_documented_conditions() {
    for sheet in SHEETS {
        let (supplies, temperatures) = match sheet.name {
            "74HC4543" => (2000..=6000, -40..=125),
            "74HCT4543" => (4500..=5500, -40..=125),
            _ => (5000..=15_000, 25..=25),
        };
        let default = sheet.slowest_latch_timing();
        let times = |own: LatchTiming| [own.setup, own.hold, own.pulse_width, own.pulse_gap];
        for supply in (1500..=18_000).step_by(250) {
            for temperature in (-55..=130).step_by(5) {
                let needed = sheet.latch_timing(Millivolts(supply), Celsius(temperature));
                let is_covered = needed.is_some_and(|needed| {
                    let mut pairs = times(default).into_iter().zip(times(needed));
                    pairs.all(|(kept, needed)| kept >= needed)
                });
                let is_listed = supplies.contains(&supply) && temperatures.contains(&temperature);
                assert_eq!(
                    is_covered, is_listed,
                    "{} {supply} {temperature}",
                    sheet.name
                );
            }
        }
    }
}
