# Leaves xunit's runner on .NET for Arm64, and in root/ the system libraries that qemu needs to run it.
param([string] $Folder)

. "$PSScriptRoot/../Installing.ps1"

Assert-Tool qemu-aarch64-static qemu-user-static
Install-XunitHost linux-arm64 $Folder

# apt gets package lists of its own, so that the system gains no second architecture and root is not needed.
[string] $apt = "$Folder/apt"
$null = New-Item -ItemType Directory -Path "$apt/lists/partial"
$null = New-Item -ItemType File -Path "$apt/status"
[string[]] $options = @(
    'APT::Architecture=arm64'
    'APT::Architectures=arm64'
    "APT::Sandbox::User=$([Environment]::UserName)"
    "Dir::Cache=$apt"
    "Dir::State::Lists=$apt/lists"
    "Dir::State::status=$apt/status"
) | ForEach-Object { '--option', $_ }

# .NET takes its random numbers, which Rabin-Karp uses, from libssl.
Set-Location -LiteralPath $apt
Invoke-Program apt-get -qq @options update
Invoke-Program apt-get -qq @options download libc6 libgcc-s1 'libstdc++6' libssl3
foreach ($package in Get-ChildItem -Filter *.deb) {
    Invoke-Program dpkg-deb --extract $package.FullName "$Folder/root"
}
