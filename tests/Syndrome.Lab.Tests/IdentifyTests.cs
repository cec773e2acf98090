namespace Syndrome.Lab.Tests;

public class IdentifyTests(Site site) : LabTest(site)
{
    [Fact]
    public async Task It_names_the_model_and_marks_each_frame()
    {
        await OpenAsync("identify");
        await SeeAsync(".candidate h2", "1. CRC-16/CMS");
        await SeeAsync(".frames .outside", "aa 2d d4");
        await SeeAsync(".frames .misfit", "Line 6 does not fit");
        await SeeAsync(".command", "syndrome verify --rule \"CRC-16/CMS over 3..");

        await TypeAsync("Frames", "6d25cf732c\n4c49a1ddec\n273e4d8fee\nab5f5bdb4e\n8d1099ec55\nd734775e\n48ab738e\ne201825e");
        await SeeAsync(".candidate", "width=8 poly=0x31 init=0xd7");
        await SeeAsync(".frames .check", "2c");
        await PressAsync("Get the code");
        await SeeAsync(".source", "frame_verify");
    }

    [Fact]
    public async Task An_edited_frame_is_judged_and_sealed()
    {
        await OpenAsync("identify?example=meter");
        await SeeAsync(".candidate h2", "The sum of the bytes");
        await SeeAsync("#sealer .verdict", "Valid as typed");

        await TypeAsync("Frame to seal", "02 10 20 ff 0d");
        await SeeAsync("#sealer .verdict", "Not valid as typed");
        await SeeAsync("#sealed", "02 10 20 30 0d");

        await TypeAsync("Frame to seal", "02");
        await SeeAsync("#frame-note.error", "too short");
        await Expect(Page.Locator("#sealed")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_rule_of_ones_own_is_tried_and_copied()
    {
        await OpenAsync("identify?example=meter&rule=modbus&frame=0103008500010000");
        await SeeAsync("#sealed", "01 03 00 85 00 01 95 e3");
        await SeeAsync("#fits", "Fits 0 of 10 frames");

        await TypeAsync("Rule", "<img src=x onerror=alert(1)>");
        await Expect(Page.Locator("#rule-note.error")).Not.ToBeEmptyAsync();
        await Expect(Page.Locator("main img")).ToHaveCountAsync(0);

        await SeeAsync(".candidate h2", "The sum of the bytes");
        await PressAsync("Back to the rule found");
        await SeeAsync("#fits", "Fits 10 of 10 frames");
        await Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await PressAsync("Copy the rule");
        Assert.Equal("sum8 over 1..-2 at -2", await Page.EvaluateAsync<string>("navigator.clipboard.readText()"));
    }

    [Fact]
    public async Task Each_group_of_a_log_has_its_rule()
    {
        await OpenAsync("identify?example=can");
        await SeeAsync(".groups", "CRC-8/SAE-J1850");
        await SeeAsync(".groups", "sum8");
        await PressAsync("2C4");
        await SeeAsync(".candidate h2", "The sum of the bytes");
        await SeeAsync(".frames .covered", "f5 0a e6 95");
    }

    [Fact]
    public async Task Frames_of_bits_and_stuffed_frames_are_marked_and_sealed()
    {
        await OpenAsync("identify?example=bits&rule=sum4");
        await SeeAsync(".frames .check", "0110");
        await TypeAsync("Frame to seal", "000100100000");
        await SeeAsync("#sealed", "000100100011");

        await OpenAsync("identify?example=stuffed");
        await SeeAsync("#words", "On the wire");
        await SeeAsync(".frames .covered", "ff 03 57 7e 1a");
        await SeeAsync("#sealed", "7e ff 03 57 7d 5e 1a 09 c5 7e");
    }

    [Fact]
    public async Task Frames_with_no_check_get_no_rule()
    {
        await OpenAsync("identify?example=none");
        await SeeAsync(".verdict", "No check fits beyond chance");
        await Expect(Page.Locator(".advice").First).ToBeVisibleAsync();
        await Expect(Page.Locator("#rule")).ToHaveValueAsync("");
    }
}
