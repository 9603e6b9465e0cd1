BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The manifest' {
    It 'passes Test-ModuleManifest' {
        $module = Test-ModuleManifest $ModuleManifest -ErrorAction Stop -WarningAction Stop
        $module.CompatiblePSEditions | Should -Be 'Core', 'Desktop'
        $module.PowerShellVersion | Should -Be '5.1'
    }

    It 'lists every cmdlet and alias by name, and nothing else' {
        $cmdlets = (Get-Command Find-Substring).ImplementingType.Assembly.GetTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } |
            ForEach-Object { "$($_.VerbName)-$($_.NounName)" } | Sort-Object
        $manifest = Import-PowerShellDataFile -LiteralPath $ModuleManifest
        $manifest.CmdletsToExport | Sort-Object | Should -BeExactly $cmdlets
        (Get-Module StringMatch).ExportedCommands.Keys | Sort-Object | Should -BeExactly ($cmdlets + 'fss' | Sort-Object)
        $manifest.AliasesToExport | Should -BeExactly fss

        # A missing key would mean a wildcard, which makes auto-loading import the module to see what it has.
        foreach ($key in 'FunctionsToExport', 'VariablesToExport') {
            $manifest.Keys | Should -Contain $key
            $manifest[$key] | Should -BeNullOrEmpty
        }
    }

    It 'lets the module be removed, imported again and imported with -Force' {
        $states = Start-Job {
            $ErrorActionPreference = 'Stop'
            $PSModuleAutoLoadingPreference = 'None'
            Import-Module Microsoft.PowerShell.Utility
            function Get-State {
                $view = if (Get-Command Find-Substring -ErrorAction Ignore) { ('a hit' | Find-Substring hit -NoEmphasis | Out-String).Trim() }
                "$(@(Get-Module StringMatch* -All).Count) modules, $(@(Get-FormatData StringMatch.LineMatch).Count) views, $(@(Get-TypeData StringMatch.LineMatch).Count) types: $view"
            }

            Import-Module $using:ModuleManifest
            Get-State
            Import-Module $using:ModuleManifest -Force
            Get-State
            Remove-Module StringMatch
            Get-State
            Import-Module $using:ModuleManifest
            Get-State
        } | Receive-Job -Wait -AutoRemoveJob
        $loaded = '2 modules, 1 views, 1 types: a hit'
        $states | Should -BeExactly $loaded, $loaded, '0 modules, 0 views, 0 types: ', $loaded
    }

    It "keeps the user's own type data when it is removed" {
        Start-Job {
            Import-Module $using:ModuleManifest
            Update-TypeData -TypeName StringMatch.LineMatch -MemberType NoteProperty -MemberName Mine -Value 1
            Remove-Module StringMatch
            (Get-TypeData StringMatch.LineMatch).Members.Keys
        } | Receive-Job -Wait -AutoRemoveJob | Should -BeExactly Mine
    }
}

Describe 'A clone that is packaged, installed and deleted' -Tag Once {
    BeforeAll {
        $root = Convert-Path -LiteralPath "$PSScriptRoot/../.."
        $obstacle = if (-not $IsLinux) { "only on Linux do variables move the user's modules and repositories to a scratch folder" }
        elseif (-not (Get-Command git -CommandType Application -ErrorAction Ignore)) { 'Git is not installed' }
        elseif (-not (Test-Path -LiteralPath "$root/.git")) { 'this folder is not a Git checkout' }
        if ($obstacle) {
            return
        }

        # Runs a script in a new process, as a user whose home is a scratch folder.
        function Invoke-AsUser($Name, $Script) {
            $userHome = [IO.Directory]::CreateDirectory("$TestDrive/$Name/.local/share").Parent.Parent.FullName
            $variables = @{
                HOME            = $userHome
                XDG_DATA_HOME   = "$userHome/.local/share"
                XDG_CACHE_HOME  = $null
                XDG_CONFIG_HOME = $null
                PSModulePath    = $null
            }
            Use-Environment $variables {
                Invoke-PowerShell -WorkingDirectory $TestDrive -Command "`$ErrorActionPreference = 'Stop'; $Script"
            }
        }

        $clone = "$TestDrive/a clone"
        Invoke-Program git clone --quiet --config advice.detachedHead=false ([uri]::new("file://$root").AbsoluteUri) $clone

        # No other file knows this version, so wherever it shows, it came from the manifest.
        $version = '97.98.99'
        (Get-Content -LiteralPath "$clone/StringMatch.psd1") -replace "(?<=ModuleVersion\s*=\s*')[^']+", $version |
            Set-Content -LiteralPath "$clone/StringMatch.psd1"

        $stale = New-TestFile "builder/.local/share/powershell/Modules/StringMatch/$version/stale.txt"

        # The analyzers take most of a build's time, and have already seen this source.
        Use-Environment @{ XDG_DATA_HOME = "$TestDrive/builder/.local/share"; RunAnalyzers = 'false' } {
            foreach ($task in 'Package', 'Install') {
                $log = [Collections.Generic.List[string]]::new()
                try {
                    Invoke-PowerShell -WorkingDirectory $TestDrive -File "$clone/build.ps1" $task |
                        ForEach-Object { $log.Add($_) }
                } catch {
                    throw "$_`n$($log -join "`n")"
                }
            }
        }

        $staged = Get-ChildItem -LiteralPath "$clone/out/StringMatch" -Recurse -File -Name | Sort-Object
        $null = New-Item -ItemType Directory -Path "$TestDrive/repository"
        Move-Item -LiteralPath "$clone/out/StringMatch.$version.nupkg" -Destination "$TestDrive/repository"
        $feed = New-Item -ItemType Directory -Path "$TestDrive/feed"
        $enginePackage = Move-Item -LiteralPath "$clone/out/StringMatch.Engine.$version.nupkg" -Destination $feed -PassThru
        $formatsPackage = Move-Item -LiteralPath "$clone/out/StringMatch.Formats.$version.nupkg" -Destination $feed -PassThru
        Remove-Item -LiteralPath $clone -Recurse -Force -ProgressAction Ignore

        $listed = Invoke-AsUser customer {
            Register-PSResourceRepository -Name Folder -Uri $PWD/repository -Trusted
            Install-PSResource StringMatch -Repository Folder -Scope CurrentUser -Quiet
            $found = Find-PSResource StringMatch -Repository Folder
            ConvertTo-Json @{
                Type        = "$($found.Type)"
                Version     = "$($found.Version)"
                Description = $found.Description
                Tags        = $found.Tags
                Cmdlets     = $found.Includes.Cmdlet
            }
        } | ConvertFrom-Json
        $customersCopy = "$TestDrive/customer/.local/share/powershell/Modules/StringMatch/$version"
        $null = New-TestFile app.log "started`nan ERROR here`n"
    }

    BeforeEach {
        if ($obstacle) {
            Set-ItResult -Skipped -Because $obstacle
        }
    }

    It 'is listed by a folder repository as the manifest describes it' {
        $manifest = Import-PowerShellDataFile -LiteralPath "$customersCopy/StringMatch.psd1"
        $listed.Type, $listed.Version, $listed.Description | Should -BeExactly Module, $version, $manifest.Description
        $listed.Tags | Should -BeExactly $manifest.PrivateData.PSData.Tags
        $listed.Cmdlets | Should -BeExactly $manifest.CmdletsToExport
    }

    It 'replaces an earlier copy of the same version' {
        $stale | Should -Not -Exist
    }

    # ReadyToRun marks an image's system in its machine field, which for Windows is the plain one of x64.
    It 'is precompiled for <System>' -ForEach @(
        @{ System = 'win-x64'; Machine = 0x8664 }
        @{ System = 'linux-x64'; Machine = 0x8664 -bxor 0x7B79 }
    ) {
        $image = [IO.File]::ReadAllBytes("$customersCopy/net10.0-$System/StringMatch.Engine.dll")
        $headers = [Reflection.PortableExecutable.PEHeaders]::new([IO.MemoryStream]::new($image))
        $headers.CorHeader.ManagedNativeHeaderDirectory.Size | Should -BeGreaterThan 0
        [int] $headers.CoffHeader.Machine | Should -Be $Machine
    }

    Context "as the engine's package" {
        BeforeAll {
            function Build-Sample($Name, $Code, $Package, $Sources) {
                $null = New-TestFile "$Name/Program.cs" $Code

                # No other source or cache has this version, so the project can get only the packages just made.
                $project = New-TestFile "$Name/Sample.csproj" @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <UseAppHost>false</UseAppHost>
    <NuGetAudit>false</NuGetAudit>
    <RestoreSources>$Sources</RestoreSources>
    <RestorePackagesPath>$TestDrive/cache</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="$Package" Version="[$version]" />
  </ItemGroup>
</Project>
"@
                $messages = dotnet build $project --output "$TestDrive/$Name/program" --nologo --verbosity quiet
                $LASTEXITCODE | Should -Be 0 -Because ($messages -join "`n")
                "$TestDrive/$Name/program/Sample.dll"
            }
        }

        It 'has both builds, their XML docs and the notices' {
            $zip = [IO.Compression.ZipFile]::OpenRead($enginePackage)
            try {
                $zip.Entries.FullName -like 'lib/*' | Sort-Object | Should -BeExactly @(
                    'lib/net472/StringMatch.Engine.dll', 'lib/net472/StringMatch.Engine.xml'
                    'lib/net8.0/StringMatch.Engine.dll', 'lib/net8.0/StringMatch.Engine.xml'
                )
                $notices = [IO.StreamReader]::new($zip.GetEntry('THIRD-PARTY-NOTICES.txt').Open()).ReadToEnd()
                $notices | Should -Match 'Package: Polyfill'
            } finally {
                $zip.Dispose()
            }
        }

        It 'has beside it that of the formats, which depends on it and on one version of its decoders' {
            $zip = [IO.Compression.ZipFile]::OpenRead($formatsPackage)
            try {
                $zip.Entries.FullName -like 'lib/*' | Sort-Object |
                    Should -BeExactly 'lib/net472/StringMatch.Formats.exe', 'lib/net8.0/StringMatch.Formats.dll'
                $specification = [xml] [IO.StreamReader]::new($zip.GetEntry('StringMatch.Formats.nuspec').Open()).ReadToEnd()
                $specification.package.metadata.dependencies.group.dependency | ForEach-Object { "$($_.id) $($_.version)" } |
                    Sort-Object -Unique | Should -BeExactly 'ExcelNumberFormat 1.2.0', 'MimeKit 4.18.2', 'OpenMcdf 3.3.0', 'PdfPig 0.1.16',
                    'SharpCompress [0.50.10]', "StringMatch.Engine $version"
            } finally {
                $zip.Dispose()
            }
        }

        It 'builds the sample of docs/library.md, which prints what the page shows' {
            $page = [IO.File]::ReadAllText("$root/docs/library.md")
            $sample = [regex]::Match($page, '(?s)```csharp\n(?<code>.*?)```.*?```Output\n(?<output>.*?)\n```').Groups
            $program = Build-Sample sample $sample['code'].Value StringMatch.Engine $feed

            Copy-Item -LiteralPath "$root/docs/samples" -Destination "$TestDrive/samples" -Recurse
            Push-Location -LiteralPath "$TestDrive/samples"
            try {
                Invoke-Program dotnet $program | Should -BeExactly ($sample['output'].Value -split "`n")
            } finally {
                Pop-Location
            }
        }

        It 'reads documents, and starts the worker for a PDF, in a program that has the package of the formats' {
            $code = @'
var options = new StringMatch.FindOptions { Document = true };
foreach (var match in new StringMatch.SubstringMatcher(["VPN certificate"]).FindLines(args, options))
{
    Console.WriteLine($"{match.Filename}|{match.Entry}|{match.Location}");
}
'@
            $program = Build-Sample documents $code StringMatch.Formats "$feed;$(Get-NuGetFolder)"
            $pdf = New-TestFile report.pdf (Get-Pdf ('Cover', 'page'), ('The VPN', 'certificate'))

            Invoke-Program dotnet $program "$root/docs/samples/share" $pdf |
                Should -BeExactly 'handover.docx||', 'reminder.eml|due.xlsx|Renewals!A3', 'report.pdf||page 2'
        }
    }

    Context 'by <Way>' -ForEach @(@{ Way = 'Install-PSResource'; User = 'customer' }, @{ Way = './build.ps1 Install'; User = 'builder' }) {
        BeforeAll { $installed = "$TestDrive/$User/.local/share/powershell/Modules/StringMatch/$version" }

        It 'searches in a new process by auto-loading alone' {
            Invoke-AsUser $User { fss error app.log -NoEmphasis | Out-String -Stream | Where-Object { $_ }; (Get-Module StringMatch).ModuleBase } |
                Should -BeExactly 'app.log:2:an ERROR here', $installed
        }

        It 'has every staged file, for both editions' {
            $staged | Should -Contain 'net472/System.Memory.dll'
            $staged | Should -Contain 'Formats/net472/SharpCompress.dll'
            $staged | Should -Contain 'THIRD-PARTY-NOTICES.txt'
            Get-ChildItem -LiteralPath $installed -Recurse -File -Name -Exclude PSGetModuleInfo.xml | Sort-Object |
                Should -BeExactly $staged
        }

        It "has the manifest's version in its assemblies" {
            $assemblies = Get-ChildItem -LiteralPath $installed -Recurse -Filter StringMatch.*.dll
            $assemblies.Count | Should -BeGreaterOrEqual 8 -Because 'there are two in each of four builds'
            $assemblies | ForEach-Object { "$([Reflection.AssemblyName]::GetAssemblyName($_.FullName).Version)" } |
                Should -Be (@("$version.0") * $assemblies.Count)
        }
    }
}
