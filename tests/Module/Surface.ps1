# Describes what scripts and programs can depend on in the loaded module, one fact a line.

function Get-CmdletSurface($Cmdlet) {
    "cmdlet $Cmdlet is $($Cmdlet.ImplementingType)"
    $Cmdlet.OutputType | ForEach-Object { "cmdlet $Cmdlet gives $($_.Name)" }
    $metadata = [Management.Automation.CommandMetadata]::new($Cmdlet)
    if ($Cmdlet.DefaultParameterSet) { "cmdlet $Cmdlet defaults to set $($Cmdlet.DefaultParameterSet)" }
    if ($metadata.SupportsShouldProcess) { "cmdlet $Cmdlet confirms at impact $($metadata.ConfirmImpact)" }

    $blank = [Activator]::CreateInstance($Cmdlet.ImplementingType)
    $common = [Management.Automation.Cmdlet]::CommonParameters + [Management.Automation.Cmdlet]::OptionalCommonParameters
    foreach ($parameter in $Cmdlet.Parameters.Values | Where-Object Name -NotIn $common) {
        $subject = "cmdlet $Cmdlet -$($parameter.Name)"
        foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
            @(
                "$subject [$($parameter.ParameterType)]"
                if ($set.Key -ne '__AllParameterSets') { "in set $($set.Key)" }
                if ($set.Value.Position -ge 0) { "position $($set.Value.Position)" }
                'IsMandatory', 'ValueFromPipeline', 'ValueFromPipelineByPropertyName', 'ValueFromRemainingArguments' | Where-Object { $set.Value.$_ }
            ) -join ', '
        }
        $parameter.Aliases | ForEach-Object { "$subject has alias $_" }
        $default = $blank.($parameter.Name)
        if ($parameter.Name -eq 'ThrottleLimit' -and $default -eq [Math]::Min([Environment]::ProcessorCount, 8)) { $default = 'the number of cores, at most 8' }
        if ($default -or $default -is [enum]) { "$subject defaults to $default" }
        foreach ($rule in $parameter.Attributes | Where-Object { $_.GetType().Name -match '^(Validate|Allow|SupportsWildcards)' }) {
            $bounds = 'MinRange', 'MaxRange', 'MinLength', 'MaxLength', 'ValidValues', 'RegexPattern' | ForEach-Object { $rule.$_ } | Where-Object { $null -ne $_ }
            "$subject has $($rule.GetType().Name -replace 'Attribute$') $bounds".TrimEnd()
        }
    }
}

function Get-TypeSurface([type] $Type) {
    # These are public only for PowerShell's sake: a cmdlet's class, and what the views call.
    if ($Type.IsSubclassOf([Management.Automation.Cmdlet]) -or $Type.IsDefined([ComponentModel.EditorBrowsableAttribute], $false)) {
        return "type $Type"
    }

    "type $Type : $($Type.BaseType)"
    if ($Type.IsEnum) {
        return [enum]::GetNames($Type) | ForEach-Object { "type $Type has $_ = $([int] [enum]::Parse($Type, $_))" }
    }

    $Type.GetInterfaces() | Where-Object { $_.IsVisible -and -not $_.IsAssignableFrom($Type.BaseType) } | ForEach-Object { "type $Type implements $_" }
    foreach ($member in $Type.GetMembers([Reflection.BindingFlags] 'Public, Instance, Static, DeclaredOnly')) {
        $static = if ($member.IsStatic -or $member.GetMethod.IsStatic) { 'static ' }
        if ($member -is [Reflection.PropertyInfo]) {
            "type $Type has $static$($member.Name) [$($member.PropertyType)]"
            if ($member.SetMethod.IsPublic) { "type $Type can set $($member.Name)" }
        } elseif ($member -isnot [Reflection.MethodBase]) {
            "type $Type has $static$member"
        } elseif ($member.Name -notmatch '^[gs]et_') {
            $parameters = $member.GetParameters() | ForEach-Object { "$($_.ParameterType) $($_.Name)$(if ($_.HasDefaultValue) { " = $($_.DefaultValue)" })" }
            "type $Type has $static$($member.Name)($($parameters -join ', '))$(if ($member.ReturnType) { " [$($member.ReturnType)]" })"
        }
    }
}

function Get-Surface {
    $module = Get-Module StringMatch
    $engine = [StringMatch.LineMatch].Assembly
    "module $($module.Name) $($module.Guid)"
    $module.ExportedAliases.Values | ForEach-Object { "alias $($_.Name) is $($_.Definition)" }
    $module.ExportedCmdlets.Values | ForEach-Object { Get-CmdletSurface $_ }
    $engine.GetExportedTypes() + $module.ExportedCmdlets['Find-Substring'].ImplementingType.Assembly.GetExportedTypes() | ForEach-Object { Get-TypeSurface $_ }
    [enum]::GetNames($engine.GetType('StringMatch.Engine.ErrorId', $true)) | ForEach-Object { "error $_" }
}
