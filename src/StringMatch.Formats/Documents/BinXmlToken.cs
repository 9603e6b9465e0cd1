namespace StringMatch.Formats.Documents;

/// <summary>The tokens of BinXml ([MS-EVEN6]), less the bit which says that more follows.</summary>
internal enum BinXmlToken
{
    End = 0x00,
    OpenStartElement = 0x01,
    CloseStartElement = 0x02,
    CloseEmptyElement = 0x03,
    EndElement = 0x04,
    Text = 0x05,
    Attribute = 0x06,
    CData = 0x07,
    CharacterReference = 0x08,
    EntityReference = 0x09,
    InstructionTarget = 0x0A,
    InstructionData = 0x0B,
    TemplateInstance = 0x0C,
    Substitution = 0x0D,
    OptionalSubstitution = 0x0E,
    FragmentHeader = 0x0F,
}
