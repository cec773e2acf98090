namespace Syndrome.Generation;

/// <summary>Writes a <see cref="Circuit"/> as a Verilog-2001 module.</summary>
internal sealed class VerilogWriter(Circuit circuit)
{
    private int Width => circuit.Width;

    private int DataWidth => circuit.DataWidth;

    private string KeepPort => circuit.HasByteEnables ? Invariant($"\n    input wire [{circuit.Bytes - 1}:0] keep,") : "";

    public SourceFile File() => new($"{circuit.Name}.v", Invariant($"""
        {circuit.Heading("//", "[]", ":")}
        module {circuit.Name} (
            input wire clk,
            input wire init,    // starts a new message at the next clock, and overrides enable
            input wire enable,
            input wire [{DataWidth - 1}:0] data,{KeepPort}
            output wire [{Width - 1}:0] crc    // the CRC of all that was taken since init
        );
            reg [{Width - 1}:0] state;
            wire [{Width - 1}:0] next;

        {Dividend()}    // Update: each new bit is the XOR of the bits that the masks select.
        {string.Join('\n', Enumerable.Range(0, Width).Select(Equation))}

            always @(posedge clk) begin
                if (init)
                    state <= {Literal(circuit.Model.Init)};
                else if (enable)
                    state <= next;
            end

            // Final: the register as a CRC.
        {Final()}
        endmodule

        """).ReplaceLineEndings("\n"));

    private static string Mirror(string target, string source, int size, string counter, string label) => Invariant($"""
            wire [{size - 1}:0] {target};
            genvar {counter};
            generate
                for ({counter} = 0; {counter} < {size}; {counter} = {counter} + 1) begin : {label}
                    assign {target}[{counter}] = {source}[{size - 1} - {counter}];
                end
            endgenerate
        """);

    private static string Parity(string signal, int size, string mask) => Invariant($"^({signal} & {size}'h{mask})");

    private string Literal(UInt128 register) => Invariant($"{Width}'h{circuit.Hex(register)}");

    private string Equation(int bit)
    {
        string sum = circuit.HasByteEnables
            ? Parity("dividend", circuit.DividendWidth, circuit.DividendMask(bit))
            : $"({Parity("state", Width, circuit.StateMask(bit))}) ^ ({Parity("data", DataWidth, circuit.DataMask(bit))})";
        return Invariant($"    assign next[{bit}]{circuit.Padding(bit)} = {sum};");
    }

    private string Dividend()
    {
        if (!circuit.HasByteEnables)
        {
            return "";
        }

        int size = int.Log2(DataWidth) + 1;
        IEnumerable<string> choices = circuit.Lanes.Select(lane => Invariant($"        !keep[{lane.Lane}] ? {size}'d{8 * lane.Dropped} :"));
        string word = circuit.Model.ReflectIn
            ? Mirror("word", "data", DataWidth, counter: "j", label: "order")
            : Invariant($"    wire [{DataWidth - 1}:0] word = data;");
        return Invariant($$"""
                // The data with its first bit at the top.
            {{word}}

                // The number of bits at the word's end that are not part of the message.
                wire [{{size - 1}}:0] dropped =
            {{string.Join('\n', choices)}}
                    {{size}}'d0;

                // The new register is the remainder of this.
                wire [{{circuit.DividendWidth - 1}}:0] dividend = ({state, {{DataWidth}}'b0} >> dropped) ^ {word >> dropped, {{Width}}'b0};


            """);
    }

    private string Final()
    {
        string xorOut = Literal(circuit.Model.XorOut);
        if (!circuit.Model.ReflectOut)
        {
            return $"    assign crc = state ^ {xorOut};";
        }

        return $"{Mirror("mirrored", "state", Width, counter: "i", label: "mirror")}\n    assign crc = mirrored ^ {xorOut};";
    }
}
