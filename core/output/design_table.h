#pragma once

#include "core/base/table.h"
#include "core/design/proposals.h"
#include "core/design/shared_details.h"
#include "core/formats/json.h"

namespace prumo {

/// The required, minimum and provided steel, in a sentence or two.
[[nodiscard]] std::string describeSteel(const Column& column, const RequiredSteel& steel, const Wording& wording);

/// A row for each proposal.
[[nodiscard]] DataTable proposalTable(const Design& design, const Wording& wording);

/// A proposal's warnings, and what its check did not cover.
[[nodiscard]] std::vector<std::string> proposalRemarks(const Proposal& proposal, const Wording& wording);
[[nodiscard]] std::vector<std::string> adviceLines(const Design& design, const Wording& wording);

/// A column of `prumo-cli design --json`.
[[nodiscard]] Json designJson(const Column& column, const Design& design, const Wording& wording = {});

/// A row for each offer, with its price.
[[nodiscard]] DataTable sharedDetailTable(std::span<const SharedDetail> offers);
[[nodiscard]] Json sharedDetailJson(const SharedDetail& offer);

/// The criteria that are set, in one line.
[[nodiscard]] std::string describeCriteria(const DesignCriteria& criteria, const Wording& wording);

} // namespace prumo
