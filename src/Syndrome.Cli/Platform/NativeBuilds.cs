using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Syndrome.Cli.Platform;

/// <summary>
/// Native AOT fixes the instruction set as it builds. So the tool's native package for x64 starts in a build that every
/// processor runs, and has faster builds in folders beside it. Packaging.targets lists their instruction sets.
/// </summary>
internal static class NativeBuilds
{
    private const string Avx2Folder = "avx2", Avx512Folder = "avx512";

    /// <summary>The executable to start this program by, on whatever processor.</summary>
    public static string Entry
    {
        get
        {
            var own = new FileInfo(Environment.ProcessPath!);
            if (own.Directory is not { Name: Avx2Folder or Avx512Folder, Parent: { } package })
            {
                return own.FullName;
            }

            string entry = Path.Combine(package.FullName, own.Name);
            return File.Exists(entry) ? entry : own.FullName;
        }
    }

    /// <summary>Replaces this process with the fastest build that can run here. Returns if that is this one.</summary>
    public static void HandOver(string[] args)
    {
        bool isNativeX64 = !RuntimeFeature.IsDynamicCodeSupported && X86Base.X64.IsSupported;
        if (isNativeX64 && OperatingSystem.IsLinux() && !Avx2.IsSupported)
        {
            StartFastest(args);
        }
    }

    private static void StartFastest(string[] args)
    {
        // Bytes that were not UTF-8 are lost. Passed on as U+FFFD, they would name another file.
        if (Environment.ProcessPath is not { } own || Array.Exists(args, Arguments.IsMangled))
        {
            return;
        }

        void Start(string folder) => Unix.Execute(Path.Combine(Path.GetDirectoryName(own)!, folder, Path.GetFileName(own)), args);

        X64Level level = Processor.Level();
        if (level >= X64Level.Avx512)
        {
            Start(Avx512Folder);
        }

        if (level >= X64Level.Avx2)
        {
            Start(Avx2Folder);
        }
    }
}
