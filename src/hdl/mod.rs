//! One description of a circuit, written out as VHDL or Verilog.
