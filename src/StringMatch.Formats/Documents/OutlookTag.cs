namespace StringMatch.Formats.Documents;

/// <summary>The properties of a msg file that are read, by their numbers in [MS-OXPROPS].</summary>
internal enum OutlookTag
{
    MessageClass = 0x001A,
    Subject = 0x0037,
    SubmitTime = 0x0039,
    AuthorName = 0x0042,
    AuthorAddress = 0x0065,
    TransportHeaders = 0x007D,
    RecipientType = 0x0C15,
    SenderName = 0x0C1A,
    SenderAddress = 0x0C1F,
    DisplayBcc = 0x0E02,
    DisplayCc = 0x0E03,
    DisplayTo = 0x0E04,
    DeliveryTime = 0x0E06,
    NormalizedSubject = 0x0E1D,
    Body = 0x1000,
    ReportText = 0x1001,
    CompressedRtf = 0x1009,
    Html = 0x1013,
    MessageId = 0x1035,
    DisplayName = 0x3001,
    Address = 0x3003,
    AttachmentData = 0x3701,
    ShortFileName = 0x3704,
    FileName = 0x3707,
    FilePath = 0x370D,
    SmtpAddress = 0x39FE,
    FirstOfContact = 0x3A00,
    LastOfContact = 0x3AFF,
    InternetCodePage = 0x3FDE,
    Locale = 0x3FF1,
    MessageCodePage = 0x3FFD,
    SenderSmtp = 0x5D01,
    AuthorSmtp = 0x5D02,

    /// <summary>From here on, each file gives the numbers meanings of its own.</summary>
    FirstNamed = 0x8000,
}
