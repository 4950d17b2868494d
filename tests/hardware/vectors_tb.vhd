-- Each line of vectors.txt is a stored word, then the data, syndrome, error flag and uncorrectable flag expected.

library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity vectors_tb is
  generic (data_bits, check_bits : positive);
end entity vectors_tb;

architecture test of vectors_tb is
  signal stored  : std_logic_vector(data_bits + check_bits - 1 downto 0) := (others => '0');
  signal outputs : std_logic_vector(data_bits + check_bits + 1 downto 0);
begin

  decoder : entity work.dut_decoder
    port map (
      codeword_i      => stored,
      data_o          => outputs(outputs'high downto check_bits + 2),
      syndrome_o      => outputs(check_bits + 1 downto 2),
      error_o         => outputs(1),
      uncorrectable_o => outputs(0)
    );

  stimulus : process is
    file vectors      : text open read_mode is "vectors.txt";
    variable row      : line;
    variable word     : std_logic_vector(stored'range);
    variable expected : std_logic_vector(outputs'range);
    variable count    : natural := 0;
  begin
    while not endfile(vectors) loop
      readline(vectors, row);
      read(row, word);
      read(row, expected);
      stored <= word;
      wait for 1 ns;
      assert outputs = expected
        report to_string(word) & " gives " & to_string(outputs) & ", not " & to_string(expected) severity failure;
      count := count + 1;
    end loop;
    report "agreed on " & to_string(count) & " words";
    wait;
  end process stimulus;

end architecture test;
