//! Verilog's names, ranges, constants and expressions.

use std::fmt::{self, Display, Formatter};
use std::ops::Not;

use crate::logic::Bits;
use crate::logic::cube::digit;

/// Of Verilog and SystemVerilog.
const KEYWORDS: &str = "\
    accept_on alias always always_comb always_ff always_latch and assert assign assume automatic \
    before begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell \
    chandle checker class clocking cmos config const constraint context continue cover \
    covergroup coverpoint cross deassign default defparam design disable dist do edge else end \
    endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup \
    endinterface endmodule endpackage endprimitive endprogram endproperty endsequence endspecify \
    endtable endtask enum event eventually expect export extends extern final first_match for \
    force foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff \
    ifnone ignore_bins illegal_bins implements implies import incdir include initial inout input \
    inside instance int integer interconnect interface intersect join join_any join_none large \
    let liblist library local localparam logic longint macromodule matches medium modport module \
    nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output \
    package packed parameter pmos posedge primitive priority program property protected pull0 \
    pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase \
    randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos \
    rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared \
    sequence shortint shortreal showcancelled signed small soft solve specify specparam static \
    string strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on \
    table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 \
    tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with untyped \
    use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard \
    wire with within wone wor wreal xnor xor";

pub fn identifier(name: &str) -> String {
    if KEYWORDS.split(' ').any(|keyword| keyword == name) {
        format!("{name}_")
    } else {
        name.to_owned()
    }
}

/// What goes before a name to declare it `width` bits wide.
pub fn range(width: u32) -> String {
    if width == 1 {
        String::new()
    } else {
        format!("[{}:0] ", width - 1)
    }
}

pub fn constant(bits: Bits, width: u32) -> String {
    let digits: String = (0..width).rev().map(|bit| digit(bits.has(bit))).collect();
    format!("{width}'b{digits}")
}

pub fn level(is_high: bool) -> String {
    format!("1'b{}", digit(is_high))
}

/// High while a net is at one level.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Literal {
    net: String,
    level: bool,
}

impl Literal {
    pub fn new(net: &str, level: bool) -> Self {
        let net = net.to_owned();
        Self { net, level }
    }

    /// Its becoming high, for an `always` block.
    pub fn event(&self) -> String {
        let edge = if self.level { "posedge" } else { "negedge" };
        format!("{edge} {}", self.net)
    }
}

impl Not for &Literal {
    type Output = Literal;

    fn not(self) -> Literal {
        Literal::new(&self.net, !self.level)
    }
}

impl Display for Literal {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let not = if self.level { "" } else { "!" };
        write!(out, "{not}{}", self.net)
    }
}

/// One bit.
pub enum Expression {
    Literal(Literal),
    Compound(String),
}

impl Expression {
    pub fn sum(products: impl Iterator<Item = Vec<Literal>>) -> Self {
        let products: Vec<Vec<Literal>> = products.collect();
        if let [only] = &products[..]
            && let [literal] = &only[..]
        {
            return Self::Literal(literal.clone());
        }
        let product = |own: &Vec<Literal>| joined(own.iter().map(Literal::to_string), " & ", true);
        Self::Compound(joined(products.iter().map(product), " | ", false))
    }

    pub fn is_literal(&self) -> bool {
        matches!(self, Self::Literal(_))
    }
}

impl Display for Expression {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Self::Literal(literal) => literal.fmt(out),
            Self::Compound(text) => out.write_str(text),
        }
    }
}

fn joined(operands: impl Iterator<Item = String>, operator: &str, if_none: bool) -> String {
    let joined = operands.reduce(|left, right| left + operator + &right);
    joined.unwrap_or_else(|| level(if_none))
}
