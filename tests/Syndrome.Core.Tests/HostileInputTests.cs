using System.Text;

namespace Syndrome.Tests;

public class HostileInputTests
{
    private static readonly string[] Scraps = ["\0", "\n", "\r", " ", "\"", "\\", "0x", "=", ":", "^", "-", "+", "..", "\ufeff", "İ", "𝟙", "٣", "9999999999999999999999", "1e999", "NaN", ";", "#"];

    public static TheoryData<string> Names => [.. Targets.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Mangled_input_gives_a_result_or_a_clear_error(string name)
    {
        var (run, seeds) = Targets.All[name];
        var random = new Random(7);
        for (int i = 0; i < Depth.Of(name == "frames" ? 300 : 5000); i++)
        {
            List<byte> bytes = [.. Encoding.UTF8.GetBytes(seeds[i % seeds.Length])];
            for (int edits = random.Next(4); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count + 1);
                bytes.RemoveRange(at, Math.Min(random.Next(4) * random.Next(4), bytes.Count - at));
                bytes.InsertRange(at, random.Next(2) == 0 ? random.Bytes(random.Next(3)) : Encoding.UTF8.GetBytes(Scraps[random.Next(Scraps.Length)]));
            }

            Exception fault = Record.Exception(() => run([.. bytes]));
            Assert.True(fault is null, $"{Convert.ToHexString([.. bytes])}: {fault}");
        }
    }
}
