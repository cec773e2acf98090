global using static System.FormattableString;

[module: System.Runtime.CompilerServices.SkipLocalsInit]
