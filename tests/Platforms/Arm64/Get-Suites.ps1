# The engine's vector code on an emulated Arm64 server. The rest of the engine is the same on every processor.
param([string] $Folder)

# .NET's default, under which no memory is both writable and executable, does not work under qemu.
[string[]] $runner = @(
    'qemu-aarch64-static', '-cpu', 'neoverse-n1', '-L', "$Folder/root", '-E', 'DOTNET_EnableWriteXorExecute=0'
    "$Folder/xunit/XunitHost"
)
New-XunitSuite 'Engine, Arm64' $runner (Build-EngineTests) -VectorsOnly -Share 0.25
