#pragma once

#include "core/base/named.h"
#include "core/model/project.h"

namespace prumo {

template <>
struct Names<Method> {
    static constexpr auto all = std::to_array<Named<Method>>({
        {Method::Auto, "auto", PRUMO_TEXT("core", "Automatic")},
        {Method::Section, "section", PRUMO_TEXT("core", "Section only")},
        {Method::Curvature, "curvature", PRUMO_TEXT("core", "Curvature")},
        {Method::Stiffness, "stiffness", PRUMO_TEXT("core", "Stiffness")},
        {Method::Coupled, "coupled", PRUMO_TEXT("core", "Coupled")},
        {Method::Magnifier, "magnifier", PRUMO_TEXT("core", "Moment magnifier")},
        {Method::General, "general", PRUMO_TEXT("core", "General")},
    });
};

template <>
struct Names<Support> {
    static constexpr auto all = std::to_array<Named<Support>>({
        {Support::Braced, "braced", PRUMO_TEXT("core", "Braced")},
        {Support::Cantilever, "cantilever", PRUMO_TEXT("core", "Cantilever")},
        {Support::Sway, "sway", PRUMO_TEXT("core", "Sway frame")},
    });
};

template <>
struct Names<LoadKind> {
    static constexpr auto all = std::to_array<Named<LoadKind>>({
        {LoadKind::Design, "design", PRUMO_TEXT("core", "Design")},
        {LoadKind::Permanent, "permanent", PRUMO_TEXT("core", "Permanent")},
        {LoadKind::Live, "live", PRUMO_TEXT("core", "Live")},
        {LoadKind::Wind, "wind", PRUMO_TEXT("core", "Wind")},
        {LoadKind::Snow, "snow", PRUMO_TEXT("core", "Snow")},
        {LoadKind::Seismic, "seismic", PRUMO_TEXT("core", "Seismic")},
    });
};

template <>
struct Names<LiveCategory> {
    static constexpr auto all = std::to_array<Named<LiveCategory>>({
        {LiveCategory::Residential, "residential", PRUMO_TEXT("core", "Residential")},
        {LiveCategory::Office, "office", PRUMO_TEXT("core", "Office")},
        {LiveCategory::Assembly, "assembly", PRUMO_TEXT("core", "Assembly")},
        {LiveCategory::Shop, "shop", PRUMO_TEXT("core", "Shop")},
        {LiveCategory::Storage, "storage", PRUMO_TEXT("core", "Storage")},
        {LiveCategory::Roof, "roof", PRUMO_TEXT("core", "Roof")},
    });
};

template <>
struct Names<Axis> {
    static constexpr auto all = std::to_array<Named<Axis>>({{Axis::X, "x", Text{"x"}}, {Axis::Y, "y", Text{"y"}}});
};

template <>
struct Names<SeismicFrame> {
    static constexpr auto all = std::to_array<Named<SeismicFrame>>({
        {SeismicFrame::Ordinary, "ordinary", PRUMO_TEXT("core", "Ordinary frame")},
        {SeismicFrame::Intermediate, "intermediate", PRUMO_TEXT("core", "Intermediate frame")},
        {SeismicFrame::Special, "special", PRUMO_TEXT("core", "Special frame")},
        {SeismicFrame::Gravity, "gravity", PRUMO_TEXT("core", "Gravity column")},
    });
};

template <>
struct Names<SteelClass> {
    static constexpr auto all =
        std::to_array<Named<SteelClass>>({{SteelClass::B, "B", Text{"B"}}, {SteelClass::C, "C", Text{"C"}}});
};

template <>
struct Names<ColumnEnd> {
    static constexpr auto all = std::to_array<Named<ColumnEnd>>({
        {ColumnEnd::Top, "top", PRUMO_TEXT("core", "top")},
        {ColumnEnd::Bottom, "bottom", PRUMO_TEXT("core", "bottom")},
    });
};

template <>
struct Names<FireMethod> {
    static constexpr auto all = std::to_array<Named<FireMethod>>({
        {FireMethod::Tabulated, "tabulated", PRUMO_TEXT("core", "Tabulated")},
        {FireMethod::Advanced, "advanced", PRUMO_TEXT("core", "Advanced")},
    });
};

template <>
struct Names<FireFace> {
    static constexpr auto all = std::to_array<Named<FireFace>>({
        {FireFace::PlusX, "+x", Text{"+x"}},
        {FireFace::MinusX, "-x", Text{"−x"}},
        {FireFace::PlusY, "+y", Text{"+y"}},
        {FireFace::MinusY, "-y", Text{"−y"}},
    });
};

template <>
struct Names<AggregateKind> {
    static constexpr auto all = std::to_array<Named<AggregateKind>>({
        {AggregateKind::Siliceous, "siliceous", PRUMO_TEXT("core", "Siliceous")},
        {AggregateKind::Calcareous, "calcareous", PRUMO_TEXT("core", "Calcareous")},
    });
};

template <>
struct Names<FireCurve> {
    static constexpr auto all = std::to_array<Named<FireCurve>>({
        {FireCurve::Iso834, "iso834", Text{"ISO 834"}},
        {FireCurve::AstmE119, "astm-e119", Text{"ASTM E119"}},
    });
};

template <>
struct Names<Conductivity> {
    static constexpr auto all = std::to_array<Named<Conductivity>>({
        {Conductivity::Upper, "upper", PRUMO_TEXT("core", "Upper limit")},
        {Conductivity::Lower, "lower", PRUMO_TEXT("core", "Lower limit")},
    });
};

template <>
struct Names<SteelKind> {
    static constexpr auto all = std::to_array<Named<SteelKind>>({
        {SteelKind::HotRolled, "hot-rolled", PRUMO_TEXT("core", "Hot-rolled")},
        {SteelKind::ColdWorked, "cold-worked", PRUMO_TEXT("core", "Cold-worked")},
    });
};

template <>
struct Names<UnitSystem> {
    static constexpr auto all = std::to_array<Named<UnitSystem>>({
        {UnitSystem::SiMm, "si-mm", Text{"kN, mm, MPa"}},
        {UnitSystem::SiCm, "si-cm", Text{"kN, cm, MPa"}},
        {UnitSystem::TonneForce, "tf", Text{"tf, cm, kgf/cm²"}},
        {UnitSystem::TonneForceMpa, "tf-mpa", Text{"tf, cm, MPa"}},
        {UnitSystem::Us, "us", Text{"kip, in, ksi"}},
    });
};

template <>
struct Names<PaperSize> {
    static constexpr auto all = std::to_array<Named<PaperSize>>({
        {PaperSize::A4, "a4", Text{"A4"}},
        {PaperSize::Letter, "letter", PRUMO_TEXT("core", "Letter")},
    });
};

template <>
struct Names<BarPattern::Kind> {
    static constexpr auto all = std::to_array<Named<BarPattern::Kind>>({
        {BarPattern::Kind::Corners, "corners", PRUMO_TEXT("core", "Corners")},
        {BarPattern::Kind::FacesAlongB, "faces-b", PRUMO_TEXT("core", "Two faces, along b")},
        {BarPattern::Kind::FacesAlongH, "faces-h", PRUMO_TEXT("core", "Two faces, along h")},
        {BarPattern::Kind::Perimeter, "perimeter", PRUMO_TEXT("core", "Perimeter")},
        {BarPattern::Kind::PerFace, "per-face", PRUMO_TEXT("core", "Bars per face")},
    });
};

} // namespace prumo
