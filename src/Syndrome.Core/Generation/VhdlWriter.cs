namespace Syndrome.Generation;

/// <summary>Writes a <see cref="Circuit"/> as a VHDL-93 entity, with the ports of the Verilog module.</summary>
internal sealed class VhdlWriter(Circuit circuit)
{
    private const string ParityFunction = """
            -- The XOR of the bits that a mask selects. The mask is padded to whole hex digits.
            function masked_parity(bits, mask : std_logic_vector) return std_logic is
                constant selected : std_logic_vector(mask'length - 1 downto 0) := mask;
                variable result : std_logic := '0';
            begin
                for i in bits'range loop
                    result := result xor (bits(i) and selected(i));
                end loop;
                return result;
            end function;
        """;

    private const string MirrorFunction = """
            function mirrored(bits : std_logic_vector) return std_logic_vector is
                variable result : std_logic_vector(bits'range);
            begin
                for i in bits'range loop
                    result(i) := bits(bits'high - i);
                end loop;
                return result;
            end function;
        """;

    private CrcModel Model => circuit.Model;

    private string KeepPort => circuit.HasByteEnables ? $"\n        keep : in {Vector(circuit.Bytes)};" : "";

    public SourceFile File() => new($"{circuit.Name}.vhd", $"""
        {circuit.Heading("--", "()", " downto ")}
        library ieee;
        use ieee.std_logic_1164.all;{(circuit.HasByteEnables ? "\nuse ieee.numeric_std.all;" : "")}

        entity {circuit.Name} is
            port (
                clk : in std_logic;
                init : in std_logic;    -- starts a new message at the next clock, and overrides enable
                enable : in std_logic;
                data : in {Vector(circuit.DataWidth)};{KeepPort}
                crc : out {Vector(circuit.Width)}    -- the CRC of all that was taken since init
            );
        end entity;

        architecture rtl of {circuit.Name} is
        {string.Join("\n\n", Declarations())}
        begin
        {Dividend()}    -- Update: each new bit is the XOR of the bits that the masks select.
        {string.Join('\n', Enumerable.Range(0, circuit.Width).Select(Equation))}

            process (clk)
            begin
                if rising_edge(clk) then
                    if init = '1' then
                        state <= "{circuit.Binary(Model.Init)}";
                    elsif enable = '1' then
                        state <= next_state;
                    end if;
                end if;
            end process;

            -- Final: the register as a CRC.
            crc <= {(Model.ReflectOut ? "mirrored(state)" : "state")} xor "{circuit.Binary(Model.XorOut)}";
        end architecture;

        """.ReplaceLineEndings("\n"));

    private static string Vector(int size) => Invariant($"std_logic_vector({size - 1} downto 0)");

    private static string Parity(string signal, string mask) => $"masked_parity({signal}, x\"{mask}\")";

    private IEnumerable<string> Declarations()
    {
        yield return ParityFunction;
        if (Model.ReflectOut || (Model.ReflectIn && circuit.HasByteEnables))
        {
            yield return MirrorFunction;
        }

        yield return $"    signal state, next_state : {Vector(circuit.Width)};";
        if (circuit.HasByteEnables)
        {
            yield return Invariant($"""
                    signal word : unsigned({circuit.DataWidth - 1} downto 0);
                    signal dropped : natural range 0 to {circuit.Bytes};
                    signal dividend : {Vector(circuit.DividendWidth)};
                """);
        }
    }

    private string Equation(int bit)
    {
        string sum = circuit.HasByteEnables
            ? Parity("dividend", circuit.DividendMask(bit))
            : $"{Parity("state", circuit.StateMask(bit))} xor {Parity("data", circuit.DataMask(bit))}";
        return Invariant($"    next_state({bit}){circuit.Padding(bit)} <= {sum};");
    }

    private string Dividend()
    {
        if (!circuit.HasByteEnables)
        {
            return "";
        }

        IEnumerable<string> choices = circuit.Lanes.Select(lane => Invariant($"        {lane.Dropped} when keep({lane.Lane}) = '0' else"));
        return Invariant($"""
                -- The data with its first bit at the top.
                word <= unsigned({(Model.ReflectIn ? "mirrored(data)" : "data")});

                -- The number of bytes at the word's end that are not part of the message.
                dropped <=
            {string.Join('\n', choices)}
                    0;

                -- The new register is the remainder of this.
                dividend <= std_logic_vector(
                    shift_right(unsigned(state) & to_unsigned(0, {circuit.DataWidth}), 8 * dropped)
                    xor (shift_right(word, 8 * dropped) & to_unsigned(0, {circuit.Width})));


            """);
    }
}
