namespace Syndrome.Generation;

/// <summary>Writes a module that takes a data word each clock. Every bit of the next register is the XOR of some register and data bits.</summary>
internal static class VerilogWriter
{
    public static SourceFile File(CodePlan plan, int dataWidth)
    {
        CrcModel model = plan.Model;
        int width = model.Width;

        // Register bit i becomes x^(i + dataWidth). The data bit that enters with k more to come becomes x^(k + width).
        UInt128[] powers = model.Modulus.Multiples(1, width + dataWidth);
        string Mask(int size, Func<int, bool> has) => Invariant($"{size}'h") + Polynomial.FromExponents(Enumerable.Range(0, size).Where(has)).ToString("X")[2..].PadLeft((size + 3) / 4, '0');
        string Value(UInt128 value) => Mask(width, bit => UInt128.IsOddInteger(value >> bit));
        IEnumerable<string> equations = Enumerable.Range(0, width).Select(bit => Invariant($"    assign next[{bit}]{(bit < 10 && width > 10 ? " " : "")} = ")
            + $"(^(state & {Mask(width, i => UInt128.IsOddInteger(powers[i + dataWidth] >> bit))})) ^ "
            + $"(^(data & {Mask(dataWidth, i => UInt128.IsOddInteger(powers[width + (model.ReflectIn ? dataWidth - 1 - i : i)] >> bit))}));");

        int first = model.ReflectIn ? 0 : dataWidth - 1;
        string firstByte = dataWidth % 8 != 0 || dataWidth == 8 ? "" : model.ReflectIn ? ", so the first byte is data[7:0]" : Invariant($", so the first byte is data[{first}:{first - 7}]");
        string final = !model.ReflectOut ? $"    assign crc = state ^ {Value(model.XorOut)};" : Invariant($"""
                wire [{width - 1}:0] mirrored;
                genvar i;
                generate
                    for (i = 0; i < {width}; i = i + 1) begin : mirror
                        assign mirrored[i] = state[{width - 1} - i];
                    end
                endgenerate
                assign crc = mirrored ^ {Value(model.XorOut)};
            """);
        return new($"{plan.Name}.v", Invariant($"""
            // {string.Join("\n// ", plan.Heading)}
            //
            // Each clock with `enable` takes {Text.Quoting.Count(dataWidth, "bit")}. data[{first}] enters first{firstByte}.
            module {plan.Name} (
                input wire clk,
                input wire init,    // starts a new message at the next clock, and overrides enable
                input wire enable,
                input wire [{dataWidth - 1}:0] data,
                output wire [{width - 1}:0] crc    // the CRC of all that was taken since init
            );
                reg [{width - 1}:0] state;
                wire [{width - 1}:0] next;

                // Update: each new bit is the XOR of the bits that the masks select.
            {string.Join('\n', equations)}

                always @(posedge clk) begin
                    if (init)
                        state <= {Value(model.Init)};
                    else if (enable)
                        state <= next;
                end

                // Final: the register as a CRC.
            {final}
            endmodule

            """).ReplaceLineEndings("\n"));
    }
}
