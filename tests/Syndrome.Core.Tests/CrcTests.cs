using System.Reflection;
using System.Text;
using Syndrome.Text;

namespace Syndrome.Tests;

public class CrcTests
{
    [Fact]
    public void Every_model_gives_its_published_check_and_is_found_by_every_name()
    {
        Assert.Equal((113, 74), (CrcCatalogue.All.Count, CrcCatalogue.All.Sum(model => model.Aliases.Count)));
        Assert.All(CrcCatalogue.All, model =>
        {
            Assert.Equal(model.Check, new Crc(model).Compute("123456789"u8));
            Assert.All(model.Aliases.Append(model.Name).Append(model.ToString()), name => Assert.Same(model, CrcModel.Parse(name.ToLowerInvariant())));
        });
        var properties = typeof(Crc).GetProperties(BindingFlags.Public | BindingFlags.Static);
        Assert.Equal((187, 113), (properties.Length, properties.Select(property => ((Crc)property.GetValue(null)).Model).Distinct().Count()));
    }

    [Fact]
    public void The_catalogue_matches_its_source() => Assert.All(Outside.Table("catalogue.tsv"), row =>
    {
        CrcModel model = CrcModel.Parse(string.Join(' ', row.Where(cell => cell.Key != "aliases").Select(cell => $"{cell.Key}={cell.Value}")));
        Assert.Equal((row["name"], row["aliases"], row["residue"]), (model.Name, string.Join(';', model.Aliases), model.Hex(model.Residue)));
    });

    [Fact]
    public void Published_codewords_verify_and_fail_with_a_bit_flipped() => Assert.All(Outside.Table("codewords.tsv"), row =>
    {
        var crc = new Crc(CrcModel.Parse(row["model"]));
        BitString bits = row["format"] == "bits" ? BitString.Parse(row["codeword"]) : BitString.FromBytes(Samples.FromHex(row["codeword"]), row["bit_order"] == "lsb-first");
        Assert.True(crc.Verify(bits) && !crc.Verify(bits.Flip(0)));
        Assert.True(row["format"] == "bits" || (crc.Verify(Samples.FromHex(row["codeword"])) && crc.Verify(new MemoryStream(Samples.FromHex(row["codeword"])))));
    });

    [Fact]
    public void Inputs_that_other_tools_got_wrong_come_out_right() => Assert.All(Outside.Table("crc-pitfalls.tsv"), row =>
    {
        var crc = new Crc(CrcModel.Parse(row["model"]));
        Assert.Equal(row["crc"], crc.Model.Hex(row["form"] == "bits" ? crc.Compute(BitString.Parse(row["input"])) : crc.Compute(HexText.Parse(row["input"]))));
    });

    [Fact]
    public void Random_models_agree_however_the_message_is_given()
    {
        var random = new Random(1);
        for (int width = 1; width <= 128; width++)
        {
            var crc = new Crc(random.Model(width));
            byte[] head = random.Bytes(random.Next(70)), tail = random.Bytes(random.Next(70));
            string bits = random.Bits(random.Next(200));
            UInt128 expected = LiteralCrc.Of(crc.Model, [.. head, .. tail]);
            CrcHasher hasher = crc.CreateHasher();
            hasher.Append(head);
            hasher.Append(tail);
            Assert.Equal([expected, expected, expected], [hasher.Value, crc.Combine(crc.Compute(head), crc.Compute(tail), tail.Length), crc.Compute(new MemoryStream([.. head, .. tail]))]);
            Assert.Equal(crc.GetWireBytes(expected), hasher.GetHashAndReset());
            Assert.Equal(crc.Compute([]), hasher.Value);
            Assert.Equal(LiteralCrc.Of(crc.Model, bits), crc.Compute(BitString.Parse(bits)));

            BitString message = BitString.Parse(random.Bits(16 + (-width & 7))), codeword = message.Concat(crc.GetWireBits(crc.Compute(message)));
            Assert.Equal(crc.Model.Residue, LiteralCrc.Of(crc.Model, codeword.ToString()) ^ crc.Model.XorOut);
            Assert.True(crc.Verify(codeword) && !crc.Verify(codeword.Flip(codeword.Length - 1)));
            Assert.True(width % 8 == 0 ? crc.Verify([.. head, .. crc.GetWireBytes(crc.Compute(head))]) : crc.Verify(codeword.ToBytes(crc.Model.ReflectIn)));
        }
    }

    [Fact]
    public void Four_gibibytes_of_nyan_give_the_published_value()
    {
        byte[] block = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("nyan", 1 << 18)));
        uint value = Crc.Crc32.Compute("nyan"u8), combined = 0, ofBlock = Crc.Crc32.Compute(block);
        for (int i = 0; i < 4096; i++)
        {
            value = Crc.Crc32.Append(value, block);
            combined = Crc.Crc32.Combine(combined, ofBlock, block.Length);
        }

        Assert.Equal((0x3e42224du, 0x3e42224du), (value, Crc.Crc32.Combine(Crc.Crc32.Compute("nyan"u8), combined, 1L << 32)));
    }

    [Fact]
    public void Combining_with_nothing_changes_nothing_and_a_negative_length_throws()
    {
        Assert.Equal(0x4b37, Crc.Modbus.Combine(0x4b37, Crc.Modbus.Compute([]), 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Crc.Modbus.Combine(1, 2, -1));
    }

    [Fact]
    public void A_file_read_in_slices_has_the_same_value_from_any_position()
    {
        using var box = new Sandbox();
        byte[] data = Samples.Bytes((9 << 20) + 12345);
        box.Write("file", data);
        using FileStream file = File.OpenRead(box["file"]);
        file.Position = 77;
        Assert.Equal(System.IO.Hashing.Crc32.HashToUInt32(data.AsSpan(77)), Crc.Crc32.Compute(file));
        file.Position = 5;
        var (value, length) = CrcStreams.ComputeSlices(Crc.Crc82Darc, file, 7, null, default);
        Assert.Equal(Crc.Crc82Darc.Compute(data.AsSpan(5, (int)length)), value);
    }

    [Fact]
    public void A_warm_engine_allocates_nothing()
    {
        byte[] data = Samples.Bytes(20_000);
        void Work() => Assert.True((UInt128)Crc.Modbus.Compute(data) + Crc.Modbus.Compute(data.AsSpan(0, 5)) + Crc.Crc82Darc.Compute(data) + Crc.Crc32.Combine(1, 2, 3) > 0 && !Crc.Modbus.Verify(data));
        Work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Work();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void A_non_direct_init_converts() => Assert.Equal(Crc.Crc16AugCcitt.Model, new CrcModel(16, 0x1021).WithNonDirectInit(0xffff));

    [Theory]
    [InlineData("crc32c", "CRC-32/ISCSI")]
    [InlineData("crc16-modbus", "CRC-16/MODBUS")]
    [InlineData("CCITT", "CRC-16/KERMIT")]
    [InlineData("mcrf4xx", "CRC-16/MCRF4XX")]
    [InlineData("Width = 16, Poly = 0X8005; init=FFFF refin=True name=\"my own\"", "CRC-16/MODBUS")]
    public void Models_are_read_as_people_write_them(string text, string name) => Assert.Equal(name, CrcModel.Parse(text).Name);

    [Theory]
    [InlineData("modbos", "Did you mean CRC-16/MODBUS")]
    [InlineData("usb", "CRC-5/USB or CRC-16/USB")]
    [InlineData("width=16", "needs poly=")]
    [InlineData("width=129 poly=1", "from 1 to 128")]
    [InlineData("width=16 poly=0x11021", "Leave out the top term: poly=0x1021")]
    [InlineData("width=16 poly=1021", "decimal or hex")]
    [InlineData("width=8 poly=7 init=0x100", "does not fit")]
    [InlineData("width=8 poly=7 check=0x00", "check=0xf4")]
    [InlineData("width=8 poly=7 residue=0x01", "residue=0x00")]
    [InlineData("width=8 poly=7 reflect=true", "not a parameter")]
    public void A_bad_model_names_its_cause(string text, string cause) => Assert.Contains(cause, Assert.Throws<FormatException>(() => CrcModel.Parse(text)).Message);
}
