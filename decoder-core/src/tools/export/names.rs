//! Port names, in formats where inputs and outputs share one space of them.

use crate::text::identifiers::make_distinct;

/// Renames each port that has an earlier one's name. An output that does ends in `_out`.
pub fn make_ports_distinct<'a>(
    inputs: impl Iterator<Item = &'a mut String>,
    outputs: impl Iterator<Item = &'a mut String>,
) {
    let mut ports: Vec<&mut String> = inputs.collect();
    let inputs = ports.iter_mut().map(|name| &mut **name).collect();
    make_distinct(inputs, |name, number| format!("{name}_{number}"));
    ports.extend(outputs);
    make_distinct(ports, |name, number| match number {
        2 => format!("{name}_out"),
        _ => format!("{name}_out{number}"),
    });
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    const NAME: &str = "[ab](_out|_out3|_2){0,2}";

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn no_two_ports_share_a_name(mut inputs in vec(NAME, 1..5), mut outputs in vec(NAME, 1..5)) {
            make_ports_distinct(inputs.iter_mut(), outputs.iter_mut());
            let distinct: BTreeSet<_> = inputs.iter().chain(&outputs).collect();
            prop_assert_eq!(distinct.len(), inputs.len() + outputs.len());
        }
    }
}
