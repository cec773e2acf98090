namespace Syndrome.Generation;

/// <summary>The C for a table that stays in an AVR's flash, and is an ordinary array on any other processor.</summary>
internal static class FlashTable
{
    /// <summary>What a file needs before its first table.</summary>
    public const string Preamble = """
        /* An AVR copies constants into RAM, unless they are marked to stay in flash. */
        #ifdef __AVR__
        #include <avr/pgmspace.h>
        #define SYNDROME_FLASH PROGMEM
        #else
        #define SYNDROME_FLASH
        #endif
        """;

    /// <summary>The expression for an entry. The index must be a <c>size_t</c>.</summary>
    public static string Entry(string name, string index) => $"{name}_at({index})";

    /// <summary>The table, and the function that reads it.</summary>
    public static string Define(string name, int entryBits, int count, string rows) => Invariant($$"""
        static const uint{{entryBits}}_t {{name}}[{{count}}] SYNDROME_FLASH = {
        {{rows}}
        };

        static uint{{entryBits}}_t {{Entry(name, "size_t index")}}
        {
        #if defined(__AVR_HAVE_ELPM__)
            /* The table may lie beyond the 64 KiB that a pointer reaches, as it does in a bootloader. */
            uint32_t address = pgm_get_far_address({{name}}) + index * sizeof {{name}}[0];
            return {{Read(entryBits, "_far")}};
        #elif defined(__AVR__)
            const uint8_t *address = (const uint8_t *)&{{name}}[index];
            return {{Read(entryBits, "")}};
        #else
            return {{name}}[index];
        #endif
        }
        """);

    // avr-libc reads at most 32 bits at once.
    private static string Read(int bits, string reach) => bits switch
    {
        8 => $"pgm_read_byte{reach}(address)",
        16 => $"pgm_read_word{reach}(address)",
        32 => $"pgm_read_dword{reach}(address)",
        _ => $"((uint64_t)pgm_read_dword{reach}(address + 4) << 32) | pgm_read_dword{reach}(address)",
    };
}
