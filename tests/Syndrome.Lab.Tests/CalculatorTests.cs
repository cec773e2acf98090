namespace Syndrome.Lab.Tests;

public class CalculatorTests(Site site) : LabTest(site)
{
    [Fact]
    public async Task Hex_has_its_own_example_and_half_a_byte_leaves_the_table()
    {
        await OpenAsync("calculator");
        await Page.GetByLabel("Hex", new() { Exact = true }).CheckAsync();
        await Expect(Page.Locator("#data")).ToHaveValueAsync("31 32 33 34 35 36 37 38 39");
        await TypeAsync("Data", "3132333435363738393");
        await SeeAsync(".as-read", "still that of 31 32 33 34 35 36 37 38 39 (9 bytes)");
        await SeeAsync(".outdated .value", "0xcbf43926");
        await TypeAsync("Data", "31323334353637383930");
        await SeeAsync(".value", "0x261daee5");
    }

    [Theory]
    [InlineData("ccitt-false", "CRC-16/CCITT-FALSE", "0x29b1")]
    [InlineData("0x82f63b78", "reversed 0x82f63b78", "0xe3069283")]
    [InlineData("Adler-32", "adler32", "0x091e01de")]
    [InlineData("x-25&radix=decimal", "X-25", "36974")]
    [InlineData("modbus&radix=binary", "MODBUS", "0100101100110111")]
    public async Task The_filter_finds_what_the_row_shows(string filter, string shown, string check)
    {
        await OpenAsync($"calculator?filter={filter}");
        await Expect(Page.Locator($"tr:has-text('{shown}') .value")).ToHaveTextAsync(check);
    }

    [Fact]
    public async Task The_fields_make_a_model_and_a_new_line_replaces_it()
    {
        await OpenAsync("calculator");
        await TypeAsync("Width", "16");
        await TypeAsync("Poly", "1021");
        await SeeAsync(".value", "0x31c3");
        await Page.GetByLabel("Reflect the input").CheckAsync();
        await Page.GetByLabel("Reflect the result").CheckAsync();
        await SeeAsync("tbody tr", "CRC-16/KERMIT");
        await TypeAsync("Custom model", "modbus");
        await Expect(Page.Locator("#poly")).ToHaveValueAsync("0x8005");
        await SeeAsync(".value", "0x4b37");
    }

    [Fact]
    public async Task A_value_is_copied()
    {
        await OpenAsync("calculator");
        await Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await PressAsync("0xcbf43926");
        await SeeAsync("#toast", "Copied.");
        Assert.Equal("0xcbf43926", await Page.EvaluateAsync<string>("navigator.clipboard.readText()"));
    }

    [Fact]
    public async Task Closing_the_code_gives_back_the_focus_and_the_scroll_position()
    {
        await OpenAsync("calculator");
        ILocator opener = Page.GetByLabel("Code for CRC-24/BLE");
        await opener.ScrollIntoViewIfNeededAsync();
        int top = await Page.EvaluateAsync<int>("Math.round(scrollY)");
        foreach (string key in new[] { "Escape", "Enter" })
        {
            await opener.ClickAsync();
            await Expect(Page.Locator("[data-focus]")).ToBeFocusedAsync();
            await Page.Keyboard.PressAsync(key);
            await Expect(opener).ToBeFocusedAsync();
            Assert.Equal(top, await Page.EvaluateAsync<int>("Math.round(scrollY)"));
        }
    }
}
