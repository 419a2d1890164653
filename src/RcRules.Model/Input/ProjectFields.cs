namespace RcRules.Model;

/// <summary>The <c>project</c> section of a design file, which fills a report's title block.</summary>
public static class ProjectFields
{
    /// <summary>The job number.</summary>
    public static Field<string> Number { get; } = new("number", "The job number.", new TextKind());

    /// <summary>Whom the work is for.</summary>
    public static Field<string> Client { get; } = new("client", "Whom the work is for.", new TextKind());

    /// <summary>Where the building stands.</summary>
    public static Field<string> Address { get; } = new("address", "Where the building stands.", new TextKind());

    /// <summary>The revision, as it should be printed.</summary>
    public static Field<string> Revision { get; } = new("revision", "The revision, as it should be printed.", new TextKind());

    /// <summary>Who prepared the calculation.</summary>
    public static Field<string> PreparedBy { get; } = new("preparedBy", "Who prepared the calculation.", new TextKind());

    /// <summary>Who checked it.</summary>
    public static Field<string> CheckedBy { get; } = new("checkedBy", "Who checked the calculation.", new TextKind());

    /// <summary>The date, as it should be printed.</summary>
    public static Field<string> Date { get; } = new("date", "The date, as it should be printed.", new TextKind());

    /// <summary>The section itself.</summary>
    public static Field<FieldSet> Project { get; } =
        new("project", "The report's title block.", new GroupKind(Number, Client, Address, Revision, PreparedBy, CheckedBy, Date));
}
