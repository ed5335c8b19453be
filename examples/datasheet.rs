//! A chip and an enum, straight from a datasheet's PDF file.

use truth_decoder::decoder;

#[decoder(file = "examples/tables/datasheet.pdf", page = 2)]
struct FlipFlop;

#[decoder(file = "examples/tables/datasheet.pdf", table = "Speed")]
#[derive(Clone, Copy, Debug)]
enum Speed {
    Sleep,
    Slow,
    Fast,
}

fn main() {
    let mut chip = FlipFlop::new();
    for (clk, d) in [(false, true), (true, true), (false, false), (true, false)] {
        let outputs = chip.step(FlipFlopInputs {
            clr_n: true,
            clk,
            d,
        });
        println!("CLK {clk:5}  D {d:5}  Q {}", outputs.q);
    }
    println!("pins 01 select {:?}", Speed::from_word(0b01));
}
