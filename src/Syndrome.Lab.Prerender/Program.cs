using Syndrome.Lab.Prerender;

if (args is not [string labAssembly, string repository, string site])
{
    Console.Error.WriteLine("Usage: Syndrome.Lab.Prerender LAB.dll REPOSITORY WWWROOT");
    return 2;
}

// The source is read, because a site that was published before holds a finished page.
string frame = File.ReadAllText(Path.Combine(repository, "src/Syndrome.Lab/wwwroot/index.html"));
frame = Preloads.AddTo(frame, site);
SiteFile.Write(Path.Combine(site, "index.html"), await FrontPage.FillAsync(frame, labAssembly));
Manual.Write(repository, Path.Combine(site, "manual"));
return 0;
