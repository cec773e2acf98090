using System.IO.Compression;
using System.Text;

namespace Syndrome.Lab.Prerender;

/// <summary>Writes a file with the compressed copies that every file of the site has.</summary>
internal static class SiteFile
{
    public static void Write(string path, string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        File.WriteAllBytes(path, bytes);

        using var gzip = new GZipStream(File.Create(path + ".gz"), CompressionLevel.SmallestSize);
        gzip.Write(bytes);

        using var brotli = new BrotliStream(File.Create(path + ".br"), CompressionLevel.SmallestSize);
        brotli.Write(bytes);
    }
}
