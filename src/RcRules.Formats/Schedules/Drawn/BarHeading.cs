namespace RcRules.Formats;

/// <summary>Which steel a column of a schedule is about.</summary>
internal enum BarSet
{
    Unstated,

    /// <summary>Main bars, with no face named.</summary>
    Main,
    Top,
    Bottom,
    Stirrups,
    Skin,
}

/// <summary>Where along a member.</summary>
[Flags]
internal enum BarPlaces
{
    None = 0,
    Left = 1,
    Middle = 2,
    Right = 4,
    Ends = Left | Right,
}

/// <summary>What a cell gives of the steel.</summary>
internal enum BarPart
{
    Whole,
    Count,
    Size,
    Diameter,

    /// <summary>"No.", which may be a count or a bar's number.</summary>
    Number,
    Spacing,
    Legs,

    /// <summary>Closed stirrups side by side, of two legs each.</summary>
    Sets,
    Length,
}

/// <summary>What a heading says of steel, word by word, in English or Spanish: "Top left", "Estribos centro", "Bottom layer 2 qty".</summary>
internal sealed record BarHeading(BarSet Set = BarSet.Unstated, BarPlaces Places = BarPlaces.None, BarPart Part = BarPart.Whole)
{
    private static readonly Dictionary<string, BarHeading> Words = HeadingWords.Table<BarHeading>(
        ' ',
        (new(), "ST ND RD TH RA DA ER PROVIDED PROV FACE CARA ZONE ZONA CONT CONTINUOUS CONTINUO CONTINUAS CORRIDO CORRIDA CORRIDAS"),
        (
            new(BarSet.Main),
            "BAR BARS REBAR REBARS REINF REINFORCEMENT REINFORCING RFT STEEL AS MAIN LONGITUDINAL LONGIT VERT VERTS VERTICAL VERTICALS "
                + "BARRA BARRAS VARILLA VARILLAS REFUERZO REF ACERO ARMADURA ARMADO PRINCIPAL LONGITUDINALES VERTICALES FIERRO FIERROS"
        ),
        (new(BarSet.Top), "TOP UPPER SUP SUPERIOR SUPERIORES ARRIBA"),
        (new(BarSet.Bottom), "BOTTOM BOT BOTT BTM LOWER INF INFERIOR INFERIORES ABAJO"),
        (
            new(BarSet.Stirrups),
            "STIRRUP STIRRUPS STIRR TIE TIES LINK LINKS HOOP HOOPS TRANSVERSE TRANSVERSAL ESTRIBO ESTRIBOS ESTR CERCO CERCOS FLEJE FLEJES"
        ),
        (new(BarSet.Skin), "SKIN SIDE PIEL LATERAL LATERALES"),
        (new(Places: BarPlaces.Left), "LEFT L LT START I IZQ IZQUIERDA IZQUIERDO INICIO INICIAL"),
        (
            new(Places: BarPlaces.Middle),
            "MID MIDDLE M MIDSPAN CENTER CENTRE CTR SPAN REST CENTRO CENTRAL MEDIO VANO TRAMO RESTO UNCONFINED"
        ),
        (new(Places: BarPlaces.Right), "RIGHT R RT J DER DERECHA DERECHO FIN FINAL"),
        (new(Places: BarPlaces.Ends), "END ENDS SUPPORT SUPPORTS EXTREMO EXTREMOS APOYO APOYOS CONFINED CONFINADA CONFINAMIENTO"),
        (new(Part: BarPart.Count), "QTY QUANTITY COUNT N NOS CANT CANTIDAD"),
        (new(Part: BarPart.Size), "SIZE CALIBRE"),
        (new(Part: BarPart.Diameter), "DIA DIAM DIAMETER DIAMETRO DB DBS Ø"),
        (new(Part: BarPart.Number), "NO NUM NUMBER NUMERO NRO #"),
        (new(Part: BarPart.Spacing), "SPACING SPA SPC S SL @ SEP SEPARACION ESPACIAMIENTO PASO"),
        (new(Part: BarPart.Legs), "LEG LEGS RAMA RAMAS"),
        (new(Part: BarPart.Sets), "SETS NS"),
        (new(Part: BarPart.Length), "LENGTH LO LONGITUD"),
        (new() { IsAdditional = true }, "ADD ADDL ADDITIONAL ADDED EXTRA ADICIONAL ADICIONALES BASTON BASTONES"),
        (new() { Layer = Unnumbered }, "LAYER ROW CAPA LECHO FILA CAMADA")
    );

    private const int Unnumbered = -1;

    /// <summary>Whether these bars are beside those that run through.</summary>
    public bool IsAdditional { get; init; }

    /// <summary>The layer, from 1 at the face; 0 where none is named.</summary>
    public int Layer { get; init; }

    /// <summary>Which count goes with which size, in headings such as n2 and db2.</summary>
    public int Group { get; init; }

    /// <summary>Null where any word of the heading is not known, or two of them disagree.</summary>
    public static BarHeading? Of(string heading)
    {
        var words = HeadingWords.Of(heading);
        var (read, numbers, group) = (words.Count > 0 ? new BarHeading() : null, new List<int>(), 0);
        foreach (var (i, word) in words.Index())
        {
            var number = NumberParser.Whole(word) ?? Array.IndexOf(["FIRST", "SECOND", "THIRD"], word) + 1;
            number = number > 0 ? number : Array.IndexOf(["PRIMERA", "SEGUNDA", "TERCERA"], word) + 1;
            if (number > 0 && i > 0 && words[i - 1] is "N" or "DB")
            {
                group = number;
            }
            else if (number > 0)
            {
                numbers.Add(number);
            }
            else if (!(word == "SHEAR" && words.Count > 1))
            {
                read = Words.TryGetValue(word, out var meaning) ? read?.With(meaning) : null;
            }
        }

        // "Top 2" could be a second layer, a second support or more bars of the first.
        return (read, numbers) switch
        {
            (null, _) => null,
            _ when words.Contains("SHEAR") && read.Set != BarSet.Stirrups => read.Set == BarSet.Main
                ? read with
                {
                    Set = BarSet.Stirrups,
                }
                : null,
            ({ Layer: Unnumbered }, [var layer]) => read with { Layer = layer, Group = group },
            ({ Layer: Unnumbered }, []) => read with { Layer = 0, Group = group },
            _ => numbers.Count == 0 || (group > 0 && read.Layer == 0) ? read with { Group = group } : null,
        };
    }

    /// <summary>What two words, or a heading and the label of a row, say together; null where they disagree.</summary>
    public BarHeading? With(BarHeading other)
    {
        var (lesser, set) = Set < other.Set ? (Set, other.Set) : (other.Set, Set);

        // "Left end" is one end, and "mid span" one place.
        var places = Places == BarPlaces.None || other.Places == BarPlaces.None ? Places | other.Places : Places & other.Places;
        BarPart? part = (Part, other.Part) switch
        {
            (BarPart.Whole, _) => other.Part,
            (_, BarPart.Whole) => Part,
            (BarPart.Number or BarPart.Count, BarPart.Legs or BarPart.Sets) => other.Part,
            (BarPart.Size, BarPart.Number) => BarPart.Size,
            _ => Part == other.Part ? Part : null,
        };
        return (lesser > BarSet.Main && lesser != set) || part is null || (places == BarPlaces.None && Places != BarPlaces.None)
            ? null
            : new(set, places, part.Value)
            {
                IsAdditional = IsAdditional || other.IsAdditional,
                Layer = Layer == 0 ? other.Layer : Layer,
                Group = Math.Max(Group, other.Group),
            };
    }
}
