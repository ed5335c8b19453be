//! Any bytes give a table or errors that can be printed; never a panic or a hang.

#![no_main]

use decoder_core::__private::{Machine, Options, Purpose, Style, Syntax, compile, load, show};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = Options::default();
    let Ok(source) = load("fuzz", Ok(bytes), &options, Purpose::OneTable) else {
        return;
    };
    // Most mutants have gaps, and would otherwise get no further than the coverage check.
    if bytes.len().is_multiple_of(2) {
        options.set("unlisted", "none").expect("a valid option");
    }
    match compile(&source, &options) {
        Ok(compiled) => {
            let machine = Machine::new(&compiled.function);
            std::hint::black_box((
                show(&compiled),
                machine.step(&mut machine.power_on(), 0).to_string(),
            ));
        }
        Err(failure) => {
            assert!(!failure.errors.is_empty(), "a refusal must say why");
            failure
                .errors
                .iter()
                .for_each(|error| drop(error.draw(Some(&source), Style::plain(Syntax::Flags))));
        }
    }
});
